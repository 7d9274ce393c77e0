import { bind, define, html, lazy, nothing, suspense, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

const chart = lazy(() => import('./lazy/chart.js'));

/** Loads a view's module when the view is first shown. */
define('demo-lazy', { styles }, () => {
  const isShown = useState(false);

  return html`
    <label><input type="checkbox" ${bind(isShown)} /> Show the chart</label>
    ${isShown.value ? suspense('Loading…', chart({ May: 40, June: 65, July: 90 })) : nothing}
  `;
});
