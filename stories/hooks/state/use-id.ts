import { define, hookView, html, useId } from 'hook-element';
import { styles } from '../../examples/theme.js';

const field = hookView((label: string) => {
  const id = useId();
  return html`<label for=${id}>${label}</label> <input id=${id} />`;
});

/** Gives each use of a view an id of its own, though they share one shadow root. */
define('demo-use-id', { styles }, () => html`${field('From')} ${field('To')}`);
