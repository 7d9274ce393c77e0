import { bind, hookView, html, useState, type Binding } from 'hook-element';
import { PRIORITIES, type Priority, type Task, type TaskAction } from './tasks.js';

type Dispatch = (action: TaskAction) => void;

export const choice = <T extends string>(
  label: string,
  value: Binding<T>,
  options: readonly string[],
) => html`
  <select aria-label=${label} ${bind(value)}>
    ${options.map((option) => html`<option value=${option}>${option}</option>`)}
  </select>
`;

export function statistics(tasks: Task[]) {
  const open = tasks.filter(({ isDone }) => !isDone);
  const done = tasks.length - open.length;
  const figures = {
    Open: open.length,
    Urgent: open.filter(({ priority }) => priority === 'high').length,
    Done: `${Math.round((100 * done) / (tasks.length || 1))}%`,
  };
  return html`
    <dl part="statistics">
      ${Object.entries(figures).map(
        ([name, figure]) =>
          html`<div class="box">
            <dt class="muted">${name}</dt>
            <dd>${figure}</dd>
          </div>`,
      )}
    </dl>
  `;
}

/** A view with state of its own, so that typing renders nothing else. */
export const taskForm = hookView((dispatch: Dispatch) => {
  const title = useState('');
  const priority = useState<Priority>('medium');

  function add(event: SubmitEvent) {
    event.preventDefault();
    if (title.value.trim())
      dispatch({ type: 'add', title: title.value.trim(), priority: priority.value });
    title.value = '';
  }

  return html`
    <form class="row" @submit=${add}>
      <input class="wide" aria-label="New task" placeholder="New task" ${bind(title)} />
      ${choice('Priority', priority, PRIORITIES)}
      <button class="primary">Add</button>
    </form>
  `;
});

export const taskRow = ({ id, title, priority, isDone }: Task, dispatch: Dispatch) => html`
  <li part="task">
    <label class="grow">
      <input type="checkbox" .checked=${isDone} @change=${() => dispatch({ type: 'toggle', id })} />
      <span>${title}</span>
    </label>
    <span class="priority ${priority}">${priority}</span>
    <button
      class="quiet"
      aria-label="Remove ${title}"
      @click=${() => dispatch({ type: 'remove', id })}
    >
      ✕
    </button>
  </li>
`;
