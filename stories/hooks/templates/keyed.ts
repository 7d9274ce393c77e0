import { bind, define, hookView, html, keyed, useState } from 'hook-element';
import { styles } from '../../examples/theme.js';

const draft = hookView((folder: string) => {
  const text = useState('');
  return html`<label>Note for ${folder} <input ${bind(text)} /></label>`;
});

/** Starts its content afresh when the key changes, and cleans up what it replaces. */
define('demo-keyed', { styles }, () => {
  const folder = useState('home');

  return html`
    <select aria-label="Folder" ${bind(folder)}>
      <option>home</option>
      <option>work</option>
    </select>
    ${keyed(folder.value, draft(folder.value))}
  `;
});
