// Stateless templates under lit's repeat.
import { repeat } from 'lit/directives/repeat.js';
import { html, render } from 'lit/html.js';
import { expose } from '../page/harness.js';

const select = (id) => (location.hash = id);

const row = (item, isSelected) =>
  html`<tr class=${isSelected ? 'selected' : ''}><td>${item.id}</td><td><a @click=${() => select(item.id)}>${item.label}</a></td><td><button @click=${() => (item.isStarred = !item.isStarred)}>${item.isStarred ? '★' : '☆'}</button></td><td></td></tr>`;

function table(items, selectedId) {
  const rows = repeat(
    items,
    (item) => item.id,
    (item) => row(item, item.id === selectedId),
  );
  return html`<table><tbody>${rows}</tbody></table>`;
}

expose({
  mountTable: (container) => ({
    show: (items, selectedId) => render(table(items, selectedId), container),
  }),
});
