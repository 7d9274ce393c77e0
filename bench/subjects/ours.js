import {
  createContext,
  define,
  hookView,
  html,
  useContext,
  useEffect,
  useMemo,
  useProvider,
  useState,
} from 'hook-element';
import { expose } from '../page/harness.js';
import { reportEffect, reportRender } from '../page/progress.js';
import { DEFAULT_THEME } from '../page/theme.js';
import { shapes } from './ours-shapes.js';

function useRow(label) {
  const [count, setCount] = useState(0);
  const [selected] = useState(false);
  const title = useMemo(() => label.toUpperCase(), [label]);
  useEffect(() => reportEffect(setCount), []);
  reportRender();
  return html`<button @click=${() => setCount(count + 1)}>${title} ${count} ${selected}</button>`;
}

const Theme = createContext(DEFAULT_THEME);

define('bench-row', { properties: { label: String } }, ({ label }) => useRow(label));

define('bench-provider', { properties: { value: Object }, shadow: false }, ({ value }) => {
  useProvider(Theme, value);
});

define('bench-consumer', () => {
  const theme = useContext(Theme);
  reportRender();
  return html`<span>${theme.name}</span>`;
});

expose({ rowView: hookView(useRow), shapes, effectsSurviveMoves: true });
