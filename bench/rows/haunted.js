// Also the row of its fork pion, which has the same API.
import { component, html, useEffect, useMemo, useState } from 'haunted';
import { reportEffect, reportRender } from '../page/progress.js';

export function useRow(label) {
  const [count, setCount] = useState(0);
  const [selected] = useState(false);
  const title = useMemo(() => label.toUpperCase(), [label]);
  useEffect(() => reportEffect(setCount), []);
  reportRender();
  return html`<button @click=${() => setCount(count + 1)}>${title} ${count} ${selected}</button>`;
}

function Row({ label }) {
  return useRow(label);
}

customElements.define('bench-row', component(Row, { observedAttributes: ['label'] }));
