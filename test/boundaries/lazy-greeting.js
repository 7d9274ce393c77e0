import { hookView, html, useState } from 'hook-element';

export default hookView((name) => {
  const count = useState(0);
  return html`<button @click=${() => count.value++}>${name} ${count.value}</button> `;
});
