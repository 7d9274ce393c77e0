import { bind, define, html, useState } from 'hook-element';
import { useUpdateEffect } from 'hook-element/recipes';
import { styles } from '../../examples/theme.js';

/** An effect that skips the first render. */
define('demo-use-update-effect', { styles }, () => {
  const title = useState('Untitled');
  const [status, setStatus] = useState('Not changed');

  useUpdateEffect(() => setStatus(`Saved as “${title.value}”`), [title.value]);

  return html`<input aria-label="Title" ${bind(title)} /> <output>${status}</output>`;
});
