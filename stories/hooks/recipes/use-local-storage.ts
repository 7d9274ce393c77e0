import { bind, define, hookView, html } from 'hook-element';
import { useLocalStorage } from 'hook-element/recipes';
import { styles } from '../../examples/theme.js';

const note = hookView((label: string, key: string) => {
  const text = useLocalStorage(key, '');
  return html`<label>${label} <input ${bind(text)} /></label>`;
});

/** State that survives a reload, and stays in step across elements and tabs. */
define(
  'demo-use-local-storage',
  { properties: { storageKey: { type: String, default: 'note' } }, styles },
  ({ storageKey }) => html`${note('Note', storageKey)} ${note('The same note', storageKey)}`,
);
