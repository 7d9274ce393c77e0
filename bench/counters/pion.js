import { component, html, useEffect, useState } from '@pionjs/pion';

function Counter() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    document.title = `${count} clicks`;
  }, [count]);
  return html`<button @click=${() => setCount(count + 1)}>${count}</button>`;
}

customElements.define('my-counter', component(Counter));
