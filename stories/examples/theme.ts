import { css } from 'hook-element';

/** The look that every example shares. It follows the `color-scheme` that it inherits. */
export const styles = css`
  :host {
    --surface: light-dark(#ffffff, #1b1d26);
    --inset: light-dark(#f2f3f8, #272a37);
    --line: light-dark(#dcdee8, #383c4d);
    --field-line: light-dark(#868ba0, #787e96);
    --text: light-dark(#1a1c27, #eceef6);
    --muted: light-dark(#585d72, #a9aec2);
    --accent: light-dark(#4a41d4, #a9a5ff);
    --on-accent: light-dark(#ffffff, #16133f);
    --danger: light-dark(#b4232f, #ff9ba1);
    --success: light-dark(#12693f, #74dba4);
    --warning: light-dark(#855200, #f3c669);

    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0.75rem;
    color: var(--text);
    font:
      1rem / 1.45 system-ui,
      sans-serif;
    accent-color: var(--accent);
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host,
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }

  h2,
  h3,
  p,
  ul,
  ol,
  dl,
  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 1.3rem;
    letter-spacing: -0.01em;
  }
  h3 {
    font-size: 1rem;
  }
  small,
  .muted {
    color: var(--muted);
  }
  .error {
    color: var(--danger);
  }
  .figure {
    font-size: 3rem;
    font-weight: 700;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5rem;
  }
  .spread {
    justify-content: space-between;
  }
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.75rem;
  }
  .grow {
    flex: 1 1 8rem;
  }
  .box {
    padding: 0.75rem 1rem;
    border-radius: 0.6rem;
    background: var(--inset);
  }
  .scroller {
    max-height: 9rem;
    overflow: auto;
  }
  .list {
    padding: 0;
    list-style: none;
  }
  .list > li {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding: 0.5rem 0;
  }
  .list > li + li {
    border-top: 1px solid var(--line);
  }

  button,
  input,
  select,
  textarea {
    max-width: 100%;
    color: inherit;
    font: inherit;
  }
  button,
  select,
  textarea,
  input:not([type='checkbox'], [type='radio'], [type='range']) {
    min-width: 0;
    min-height: 2.5rem;
    padding: 0.35rem 0.75rem;
    border: 1px solid var(--field-line);
    border-radius: 0.55rem;
    background: var(--surface);
  }
  /* The browser's arrow ignores padding and touches the border, so two triangles take its place. */
  @media (forced-colors: none) {
    select:not([multiple], [size]) {
      padding-inline-end: 2rem;
      background-image:
        linear-gradient(to bottom left, var(--muted) 50%, transparent 50%),
        linear-gradient(to bottom right, var(--muted) 50%, transparent 50%);
      background-position:
        right 1.05rem center,
        right 0.75rem center;
      background-size: 0.3125rem 0.3125rem;
      background-repeat: no-repeat;
      appearance: none;
    }
    select:not([multiple], [size]):dir(rtl) {
      background-position:
        left 0.75rem center,
        left 1.05rem center;
    }
  }
  [type='checkbox'],
  [type='radio'] {
    flex: none;
    width: 1.15rem;
    height: 1.15rem;
    margin: 0;
  }
  ::placeholder {
    color: var(--muted);
  }

  button {
    justify-self: start;
    border-color: var(--line);
    background: var(--inset);
    font-weight: 600;
    cursor: pointer;
  }
  button:hover {
    border-color: var(--accent);
  }
  button.primary,
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
  button.quiet:not(:hover) {
    border-color: transparent;
    background: none;
    color: var(--muted);
  }
  button:disabled,
  button[aria-disabled='true'] {
    opacity: 0.55;
    cursor: default;
  }

  label {
    display: grid;
    gap: 0.25rem;
  }
  label:has([type='checkbox'], [type='radio']) {
    display: flex;
    align-items: center;
    gap: 0.6rem;
    min-height: 2rem;
    cursor: pointer;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0 0 0.25rem;
  }
`;

/** `styles`, on a raised card: for an element that is a whole application. */
export const cardStyles = [
  styles,
  css`
    :host {
      gap: 1rem;
      padding: clamp(1rem, 4vw, 1.5rem);
      border: 1px solid var(--line);
      border-radius: 1rem;
      background: var(--surface);
      box-shadow: 0 6px 24px -12px rgb(0 0 0 / 0.25);
    }
  `,
];
