import { hookView, html, styleMap, use, useContext, useMemo } from 'hook-element';
import { Service } from './seed-service.js';
import type { Seed } from './seeds.js';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const season = ({ name, months: [from, to] }: Seed) => html`
  <li class="season">
    <b>${name}</b>
    <span class="year"><i style=${styleMap({ gridColumn: `${from} / ${to + 1}` })}></i></span>
    <small>${MONTHS[from - 1]} to ${MONTHS[to - 1]}</small>
  </li>
`;

/** `lazy` loads this module when its tab is first chosen. The same transition waits for its data. */
export default hookView(() => {
  const service = useContext(Service);
  const seeds = use(useMemo(() => service.search(''), [service]));
  return html`
    <h3>When to sow</h3>
    <ul class="list">
      ${seeds.map(season)}
    </ul>
  `;
});
