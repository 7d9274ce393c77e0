import { hookView, html } from 'hook-element';

export default hookView((shares: Record<string, number>) =>
  Object.entries(shares).map(
    ([name, share]) => html`<label>${name} <meter max="100" value=${share}></meter></label>`,
  ),
);
