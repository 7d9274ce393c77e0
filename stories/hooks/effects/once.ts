import { define, html, once, useMemo, useReducer } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** The update strategy for work that is done a single time. It is `[]` with a name. */
define('demo-once', { styles }, () => {
  const [renders, renderAgain] = useReducer((count: number) => count + 1, 1);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- React's rule knows only arrays
  const madeIn = useMemo(() => renders, once);

  return html`
    <button @click=${() => renderAgain()}>Render again</button>
    <output>Render ${renders} shows the value of render ${madeIn}.</output>
  `;
});
