import { css, define, html, repeat, useContext, useEvent } from 'hook-element';
import { styles } from '../theme.js';
import { Todos, type Todo } from './todos.js';

const listStyles = css`
  :checked + span {
    color: var(--muted);
    text-decoration: line-through;
  }
`;

/**
 * Shows the list of the `todo-app` around it.
 *
 * @csspart item - Each row.
 */
export const TodoList = define('todo-list', { styles: [styles, listStyles] }, () => {
  const [todos, setTodos] = useContext(Todos);
  /** The user removed a todo. The detail is its text. */
  const announceRemoval = useEvent<string>('todo-remove');

  function toggle({ id }: Todo) {
    setTodos((all) =>
      all.map((todo) => (todo.id === id ? { ...todo, isDone: !todo.isDone } : todo)),
    );
  }

  function remove({ id, text }: Todo) {
    setTodos((all) => all.filter((todo) => todo.id !== id));
    announceRemoval(text);
  }

  const row = (todo: Todo) => html`
    <li part="item">
      <label class="grow">
        <input type="checkbox" .checked=${todo.isDone} @change=${() => toggle(todo)} />
        <span>${todo.text}</span>
      </label>
      <button class="quiet" aria-label="Remove ${todo.text}" @click=${() => remove(todo)}>✕</button>
    </li>
  `;

  if (todos.length === 0) return html`<p class="box muted">Nothing to do.</p>`;
  return html`<ul class="list">
    ${repeat(todos, ({ id }) => id, row)}
  </ul>`;
});
