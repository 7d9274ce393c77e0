import { expose } from '../page/harness.js';
import { reportEffect, reportRender } from '../page/progress.js';
import { DEFAULT_THEME } from '../page/theme.js';

/** Sets up Haunted or its fork pion, which have the same API. */
export function setUp(library) {
  const { component, createContext, html, virtual } = library;
  const { useContext, useEffect, useMemo, useState } = library;

  function useRow(label) {
    const [count, setCount] = useState(0);
    const [selected] = useState(false);
    const title = useMemo(() => label.toUpperCase(), [label]);
    useEffect(() => reportEffect(setCount), []);
    reportRender();
    return html`<button @click=${() => setCount(count + 1)}>${title} ${count} ${selected}</button>`;
  }

  const Theme = createContext(DEFAULT_THEME);

  function Row({ label }) {
    return useRow(label);
  }

  function Consumer() {
    const theme = useContext(Theme);
    reportRender();
    return html`<span>${theme.name}</span>`;
  }

  customElements.define('bench-row', component(Row, { observedAttributes: ['label'] }));
  customElements.define('bench-provider', Theme.Provider);
  customElements.define('bench-consumer', component(Consumer));
  expose({ rowView: virtual(useRow) });
}
