import { createContext, define, html, styleMap, useContext, useProvider } from 'hook-element';
import { styles } from '../../examples/theme.js';

const Level = createContext(0);

define('outline-section', { styles }, () => {
  const level = useContext(Level) + 1;
  useProvider(Level, level);
  return html`<div style=${styleMap({ marginInlineStart: `${level - 1}rem` })}>
    Level ${level} <slot></slot>
  </div>`;
});

/** Provides to an element's content and its children, but not to itself: so sections can nest. */
define(
  'demo-use-provider',
  { styles },
  () => html`
    <outline-section>
      <outline-section><outline-section></outline-section></outline-section>
      <outline-section></outline-section>
    </outline-section>
  `,
);
