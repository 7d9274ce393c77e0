import { define, html } from 'hook-element';
import { useWindowSize } from 'hook-element/recipes';
import { styles } from '../../examples/theme.js';

/** Gives the size of the window, live. */
define('demo-use-window-size', { styles }, () => {
  const { width, height } = useWindowSize();

  return html`<p class="box">The window is ${width} × ${height} px.</p>`;
});
