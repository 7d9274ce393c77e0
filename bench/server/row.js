import { html, useEffect, useMemo, useState } from '../../dist/production/index.js';

export function useRow(label) {
  const [count, setCount] = useState(0);
  const [selected] = useState('no');
  const title = useMemo(() => label.toUpperCase(), [label]);
  useEffect(() => setCount(1), []);
  return html`<button @click=${() => setCount(count + 1)}>${title} ${count} ${selected}</button>`;
}
