import { renderToString } from '../../dist/production/server/index.js';
import { define, html } from '../../dist/production/index.js';
import { useRow } from './row.js';

define('bench-row', { properties: { label: String } }, ({ label }) => useRow(label));

const row = (label) => html`<bench-row label=${label}></bench-row>`;

export const render = (labels) => renderToString(html`<div>${labels.map(row)}</div>`);
