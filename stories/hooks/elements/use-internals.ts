import { bind, css, define, html, useInternals, useLayoutEffect, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

const lampStyles = css`
  :host(:state(lit)) p {
    background: gold;
    color: black;
  }
`;

/** Gives the `ElementInternals`: here, for a custom state that CSS can select. */
define('demo-use-internals', { styles: [styles, lampStyles] }, () => {
  const { states } = useInternals();
  const isLit = useState(false);

  useLayoutEffect(() => {
    if (!isLit.value) return;
    states.add('lit');
    return () => void states.delete('lit');
  }, [states, isLit.value]);

  return html`<label><input type="checkbox" ${bind(isLit)} /> Switch on</label>
    <p class="box">Lamp</p>`;
});
