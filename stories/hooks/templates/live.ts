import { define, html, live, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** Compares with what the DOM holds now, and so undoes an edit that the state did not take. */
define('demo-live', { styles }, () => {
  const [{ digits }, setEntry] = useState({ digits: '' });

  // A new object each time, so that a refused key renders too.
  function keepDigits(event: InputEvent) {
    setEntry({ digits: (event.target as HTMLInputElement).value.replace(/\D/g, '') });
  }

  return html`<label>Digits only <input .value=${live(digits)} @input=${keepDigits} /></label>`;
});
