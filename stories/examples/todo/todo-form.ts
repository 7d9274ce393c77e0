import { bind, define, html, useContext, useState } from 'hook-element';
import { styles } from '../theme.js';
import { createTodo, Todos } from './todos.js';

/** Adds to the list of the `todo-app` around it. */
export const TodoForm = define('todo-form', { styles, shadow: { delegatesFocus: true } }, () => {
  const todos = useContext(Todos);
  const text = useState('');

  function add(event: SubmitEvent) {
    event.preventDefault();
    if (text.value.trim()) todos.value = [...todos.value, createTodo(text.value.trim())];
    text.value = '';
  }

  return html`
    <form class="row" @submit=${add}>
      <input class="grow" aria-label="New todo" placeholder="What needs doing?" ${bind(text)} />
      <button class="primary">Add</button>
    </form>
  `;
});
