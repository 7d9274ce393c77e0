import { flushSync, hookView, html, nothing, render, repeat, useState } from 'hook-element';
import { expose } from '../page/harness.js';

const select = (id) => (location.hash = id);

const row = hookView((item, isSelected) => {
  const [isStarred, setStarred] = useState(false);
  return html`<tr class=${isSelected ? 'selected' : ''}><td>${item.id}</td><td><a @click=${() => select(item.id)}>${item.label}</a></td><td><button @click=${() => setStarred(!isStarred)}>${isStarred ? '★' : '☆'}</button></td><td></td></tr>`;
});

const table = hookView((items, selectedId) => {
  const rows = repeat(
    items,
    (item) => item.id,
    (item) => row(item, item.id === selectedId),
  );
  return html`<table><tbody>${rows}</tbody></table>`;
});

expose({
  mountTable: (container) => ({
    show: (items, selectedId) => flushSync(() => render(table(items, selectedId), container)),
    unmount: () => render(nothing, container),
  }),
});
