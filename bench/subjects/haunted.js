// Also the subject of its fork pion, which has the same API.
import { component, createContext, html, useContext, virtual } from 'haunted';
import { expose } from '../page/harness.js';
import { reportRender } from '../page/progress.js';
import { DEFAULT_THEME } from '../page/theme.js';
import { useRow } from '../rows/haunted.js';

const Theme = createContext(DEFAULT_THEME);

function Consumer() {
  const theme = useContext(Theme);
  reportRender();
  return html`<span>${theme.name}</span>`;
}

customElements.define('bench-provider', Theme.Provider);
customElements.define('bench-consumer', component(Consumer));
expose({ rowView: virtual(useRow) });
