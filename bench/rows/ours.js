import { define, html, useEffect, useMemo, useState } from 'hook-element';
import { reportEffect, reportRender } from '../page/progress.js';

export function useRow(label) {
  const [count, setCount] = useState(0);
  const [selected] = useState(false);
  const title = useMemo(() => label.toUpperCase(), [label]);
  useEffect(() => reportEffect(setCount), []);
  reportRender();
  return html`<button @click=${() => setCount(count + 1)}>${title} ${count} ${selected}</button>`;
}

define('bench-row', { properties: { label: String } }, ({ label }) => useRow(label));
