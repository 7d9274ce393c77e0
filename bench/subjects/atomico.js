import { c, createContext, h, useContext, useEffect, useMemo, useState } from 'atomico';
import { expose } from '../page/harness.js';
import { reportEffect, reportRender } from '../page/progress.js';
import { DEFAULT_THEME } from '../page/theme.js';

const Theme = createContext(DEFAULT_THEME);

const inShadowRoot = (children) => h('host', { shadowDom: true, children });

function Row({ label }) {
  const [count, setCount] = useState(0);
  const [selected] = useState(false);
  const title = useMemo(() => label.toUpperCase(), [label]);
  useEffect(() => reportEffect(setCount), []);
  reportRender();
  const children = `${title} ${count} ${selected}`;
  return inShadowRoot(h('button', { onclick: () => setCount(count + 1), children }));
}

function Consumer() {
  const theme = useContext(Theme);
  reportRender();
  return inShadowRoot(h('span', { children: theme.name }));
}

customElements.define('bench-row', c(Row, { props: { label: String } }));
customElements.define('bench-provider', Theme);
customElements.define('bench-consumer', c(Consumer));
expose();
