import { define, html, useEffect, useState } from 'hook-element';

define('my-counter', () => {
  const [count, setCount] = useState(0);
  useEffect(() => {
    document.title = `${count} clicks`;
  }, [count]);
  return html`<button @click=${() => setCount(count + 1)}>${count}</button>`;
});
