import { css } from 'hook-element';

export const taskStyles = css`
  dl {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 0.5rem;
  }
  dl .box {
    padding-inline: 0.75rem;
  }
  dd {
    font-size: 1.5rem;
    font-weight: 700;
  }
  select {
    flex: 1 1 auto;
    text-transform: capitalize;
  }
  .wide {
    flex: 100 1 14rem;
  }
  :checked + span {
    color: var(--muted);
    text-decoration: line-through;
  }
  .priority {
    flex: none;
    padding: 0.1rem 0.6rem;
    border-radius: 1rem;
    background: var(--inset);
    font-size: 0.8rem;
    font-weight: 600;
  }
  .high {
    color: var(--danger);
  }
  .medium {
    color: var(--warning);
  }
  .low {
    color: var(--success);
  }
`;
