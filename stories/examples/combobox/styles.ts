import { css } from 'hook-element';

export const comboStyles = css`
  :host {
    position: relative;
    gap: 0.25rem;
  }
  :host(:disabled) {
    opacity: 0.55;
  }
  .field {
    display: grid;
    align-items: center;
  }
  .field > * {
    grid-area: 1 / 1;
  }
  .field > input[role='combobox'] {
    padding-inline-end: 2.5rem;
  }
  .field > button {
    display: grid;
    place-content: center;
    justify-self: end;
    width: 2.5rem;
    border: 0;
    background: none;
    color: var(--muted);
  }
  :host(:state(open)) svg {
    rotate: 180deg;
  }

  .popup {
    position: absolute;
    z-index: 1;
    inset: calc(100% + 0.35rem) 0 auto;
    border: 1px solid var(--field-line);
    border-radius: 0.55rem;
    background: var(--surface);
    box-shadow: 0 0.4rem 1.2rem rgb(0 0 0 / 0.18);
  }
  [role='listbox'] {
    max-height: var(--combo-list-height, 13rem);
    padding: 0.25rem;
    overflow: auto;
    scroll-padding: 0.25rem;
  }
  [role='option'],
  .empty {
    display: flex;
    justify-content: space-between;
    padding: 0.4rem 0.6rem;
    border-radius: 0.35rem;
  }
  [role='option']:not([aria-disabled='true']):hover {
    background: var(--inset);
    cursor: pointer;
  }
  [role='option'][aria-selected='true']:not([aria-disabled='true']) {
    outline: 1px solid transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  [aria-disabled='true'],
  .empty {
    color: var(--muted);
  }
  [part~='chosen']::after {
    content: '✓' / '';
  }
  [role='status'] {
    position: absolute;
    overflow: hidden;
    width: 1px;
    height: 1px;
    clip-path: inset(50%);
  }
`;
