import { c, createContext, h, useContext } from 'atomico';
import { expose } from '../page/harness.js';
import { reportRender } from '../page/progress.js';
import { DEFAULT_THEME } from '../page/theme.js';
import { inShadowRoot } from '../rows/atomico.js';

const Theme = createContext(DEFAULT_THEME);

function Consumer() {
  const theme = useContext(Theme);
  reportRender();
  return inShadowRoot(h('span', { children: theme.name }));
}

customElements.define('bench-provider', Theme);
customElements.define('bench-consumer', c(Consumer));
expose();
