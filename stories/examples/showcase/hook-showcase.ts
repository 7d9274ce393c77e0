import {
  css,
  define,
  Environment,
  hookView,
  html,
  repeat,
  styleMap,
  useEnvironment,
  useMemo,
  useProperty,
  useState,
} from 'hook-element';
import { cardStyles } from '../theme.js';
import { DEMOS, GROUPS } from './demos.js';

const showcaseStyles = css`
  :host {
    padding: 0;
    overflow: hidden;
  }
  .page {
    gap: 1rem;
    padding: clamp(1rem, 4vw, 1.5rem);
    background: var(--surface);
    color: var(--text);
  }
  .demos {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(18rem, 100%), 1fr));
    gap: 1rem;
  }
  article {
    align-content: start;
    padding: 1rem;
    border: 1px solid var(--line);
    border-radius: 0.75rem;
  }
  h3 {
    color: var(--accent);
    font-family: ui-monospace, monospace;
  }
  .group {
    text-transform: capitalize;
  }
`;

const demoCard = hookView((name: string, tag: string) => {
  const demo = useMemo(() => document.createElement(tag), [tag]);
  return html`<article part="demo" class="stack">
    <h3>${name}</h3>
    ${demo}
  </article>`;
});

/**
 * Every hook at work, under a colour scheme that overrides the page's for this subtree alone.
 *
 * @csspart demo - The card of each hook.
 */
export const HookShowcase = define(
  'hook-showcase',
  {
    properties: {
      /** The group of hooks on show. */
      group: { type: String, default: 'state', reflect: true },
    },
    styles: [cardStyles, showcaseStyles],
  },
  (host) => {
    const [group, setGroup] = useProperty(host, 'group');
    const pageScheme = useEnvironment('colorScheme');
    const [chosenScheme, setChosenScheme] = useState<'light' | 'dark'>();
    const colorScheme = chosenScheme ?? pageScheme;
    const isDark = colorScheme === 'dark';

    const groupButton = (name: string) => html`
      <button class="group" aria-pressed=${name === group} @click=${() => setGroup(name)}>
        ${name}
      </button>
    `;
    const demos = DEMOS.filter((demo) => demo.group === group);

    // The provider tells the hooks, and `color-scheme` tells the CSS.
    return Environment.colorScheme.Provider(
      colorScheme,
      html`
        <div class="page stack" style=${styleMap({ colorScheme })}>
          <div class="row spread">
            <h2>Showcase</h2>
            <label>
              <input
                type="checkbox"
                .checked=${isDark}
                @change=${() => setChosenScheme(isDark ? 'light' : 'dark')}
              />
              Dark
            </label>
          </div>
          <div class="row" role="group" aria-label="Group of hooks">${GROUPS.map(groupButton)}</div>
          <div class="demos">
            ${repeat(
              demos,
              ({ tag }) => tag,
              ({ name, tag }) => demoCard(name, tag),
            )}
          </div>
        </div>
      `,
    );
  },
);
