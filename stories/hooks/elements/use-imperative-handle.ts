import { define, html, ref, useImperativeHandle, useRef, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

interface Scratchpad extends HTMLElement {
  clear(): void;
}

define('scratch-pad', { styles }, (host) => {
  const [text, setText] = useState('Rub me out');
  useImperativeHandle(host, () => ({ clear: () => setText('') }), []);
  return html`<p class="box">Pad: ${text || 'blank'}</p>`;
});

/** Gives an element methods that reach its state. */
define('demo-use-imperative-handle', { styles }, () => {
  const pad = useRef<Scratchpad>();

  return html`
    <scratch-pad ${ref(pad)}></scratch-pad>
    <button @click=${() => pad.current?.clear()}>Call clear()</button>
  `;
});
