import { createContext, hookView, html, useContext, useProvider } from 'hook-element';
import { create } from '../support/show.js';

export const Theme = createContext('default');

/** A view that shows the theme. */
export const themeView = hookView(() => html`${useContext(Theme)} `);

/** An element that shows a context, and lists what each of its renders read in `seen`. */
export function consumer(context = Theme) {
  const seen = [];
  const element = create(() => {
    const value = useContext(context);
    seen.push(value);
    return html`${value} `;
  });
  return Object.assign(element, { seen });
}

/** An element that provides its `value` property with `useProvider`. */
export function provider(value, context = Theme) {
  const element = create({ properties: { value: String } }, (host) => {
    useProvider(context, host.value);
    return html`<slot></slot>`;
  });
  return Object.assign(element, { value });
}

/** An element that renders its `content` property. */
export function frame(content, options) {
  const element = create({ properties: { content: Object }, ...options }, (host) => host.content);
  return Object.assign(element, { content });
}

export const div = () => document.createElement('div');
