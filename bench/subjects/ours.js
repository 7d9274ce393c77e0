import { createContext, define, hookView, html, useContext, useProvider } from 'hook-element';
import { expose } from '../page/harness.js';
import { reportRender } from '../page/progress.js';
import { DEFAULT_THEME } from '../page/theme.js';
import { useRow } from '../rows/ours.js';
import { shapes } from './ours-shapes.js';

const Theme = createContext(DEFAULT_THEME);

define('bench-provider', { properties: { value: Object }, shadow: false }, ({ value }) => {
  useProvider(Theme, value);
});

define('bench-consumer', () => {
  const theme = useContext(Theme);
  reportRender();
  return html`<span>${theme.name}</span>`;
});

expose({ rowView: hookView(useRow), shapes, effectsSurviveMoves: true });
