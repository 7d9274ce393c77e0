import { bind, define, html, ref, useLayoutEffect, useRef, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Measures the DOM and renders the result, both before the browser paints. */
define('demo-use-layout-effect', { styles }, () => {
  const text = useState('Measure me');
  const sample = useRef<HTMLElement>();
  const [width, setWidth] = useState(0);

  useLayoutEffect(() => setWidth(sample.current!.offsetWidth), [text.value]);

  return html`
    <input aria-label="Text" ${bind(text)} />
    <p><b ${ref(sample)}>${text.value}</b> is ${width} px wide.</p>
  `;
});
