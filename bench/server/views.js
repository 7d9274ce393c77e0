import { renderToString } from '../../dist/production/server/index.js';
import { createContext, define, hookView, html, useContext } from '../../dist/production/index.js';
import { useRow } from './row.js';

const Labels = createContext();
const row = hookView(useRow);

// In an element, because only there do views get the markers that hydration needs.
define('bench-list', () => html`<div>${useContext(Labels).map((label) => row(label))}</div>`);

export const render = (labels) =>
  renderToString(html`<bench-list></bench-list>`, { context: [[Labels, labels]] });
