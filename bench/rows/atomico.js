import { c, h, useEffect, useMemo, useState } from 'atomico';
import { reportEffect, reportRender } from '../page/progress.js';

export const inShadowRoot = (children) => h('host', { shadowDom: true, children });

function Row({ label }) {
  const [count, setCount] = useState(0);
  const [selected] = useState(false);
  const title = useMemo(() => label.toUpperCase(), [label]);
  useEffect(() => reportEffect(setCount), []);
  reportRender();
  const children = `${title} ${count} ${selected}`;
  return inShadowRoot(h('button', { onclick: () => setCount(count + 1), children }));
}

customElements.define('bench-row', c(Row, { props: { label: String } }));
