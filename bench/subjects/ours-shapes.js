// Trees on which a context lookup or a scheduler could go quadratic.
import {
  createContext,
  define,
  hookView,
  html,
  provide,
  render,
  useContext,
  useEffect,
} from 'hook-element';
import { reportEffect, reportRender } from '../page/progress.js';
import { DEFAULT_THEME } from '../page/theme.js';

// The number of chains is fixed, so their depth grows with the rows.
const CHAINS = 100;

const Theme = createContext(DEFAULT_THEME);

function useThemeName(theme) {
  useEffect(() => reportEffect(), []);
  reportRender();
  return html`<span>${theme.name}</span>`;
}

const useReader = () => useThemeName(useContext(Theme));

define('bench-reader', useReader);
const readerElement = () => html`<bench-reader></bench-reader>`;
const readerView = hookView(useReader);

// Only the end of a chain reads the context: an event's path is as long as its target is deep.
const elementChain = (length, theme) =>
  length > 1 ? html`<bench-link .length=${length} .theme=${theme}></bench-link>` : readerElement();

define(
  'bench-link',
  { properties: { length: Number, theme: Object } },
  ({ length, theme }) => html`${useThemeName(theme)}${elementChain(length - 1, theme)}`,
);

const viewChain = (length, theme) => (length > 1 ? linkView(length, theme) : readerView());

const linkView = hookView(
  (length, theme) => html`${useThemeName(theme)}${viewChain(length - 1, theme)}`,
);

function renderProvided(container, theme, content) {
  render(Theme.Provider(theme, html`${content}`), container);
}

function chains(chain) {
  return (container, ids, theme) => {
    const content = Array.from({ length: CHAINS }, () => chain(ids.length / CHAINS, theme));
    renderProvided(container, theme, content);
  };
}

/** Each is called to mount, with the default theme, and again with another. */
export const shapes = {
  'flat-consumers'(container, ids, theme) {
    renderProvided(container, theme, ids.map(readerElement));
  },
  'flat-views'(container, ids, theme) {
    renderProvided(
      container,
      theme,
      ids.map(() => readerView()),
    );
  },
  'row-providers'(container, ids, theme) {
    render(
      ids.map(() => Theme.Provider(theme, readerElement())),
      container,
    );
  },
  'no-provider'(container, ids, theme) {
    if (theme === DEFAULT_THEME) render(ids.map(readerElement), container);
    else provide(container, Theme, theme);
  },
  'deep-elements': chains(elementChain),
  'deep-views': chains(viewChain),
};
