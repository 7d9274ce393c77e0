import {
  css,
  define,
  Environment,
  html,
  styleMap,
  useEnvironment,
  type PropertyType,
} from 'hook-element';

const styles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  div {
    padding: clamp(0.75rem, 3vw, 2rem);
    background: light-dark(#fafafd, #111219);
    color: light-dark(#1a1c27, #eceef6);
  }
  slot {
    display: block;
    margin-inline: auto;
  }
`;

/** Centres a story, and gives it the colour scheme that is chosen in the toolbar. */
define(
  'catalog-frame',
  {
    properties: {
      scheme: { type: String as PropertyType<'system' | 'light' | 'dark'>, default: 'system' },
      width: { type: String, default: '30rem' },
    },
    styles,
  },
  ({ scheme, width }) => {
    const systemScheme = useEnvironment('colorScheme');
    const colorScheme = scheme === 'system' ? systemScheme : scheme;
    return Environment.colorScheme.Provider(
      colorScheme,
      html`<div style=${styleMap({ colorScheme })}>
        <slot style=${styleMap({ maxWidth: width })}></slot>
      </div>`,
    );
  },
);
