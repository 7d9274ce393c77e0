import { css } from 'hook-element';

export const movieStyles = css`
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(8rem, 40%), 1fr));
    gap: 1.25rem 1rem;
    padding: 0;
    list-style: none;
  }
  .movie {
    display: grid;
    width: 100%;
    padding: 0;
    border: 0;
    background: none;
    line-height: 1.3;
    text-align: start;
  }
  .movie:hover {
    color: var(--accent);
  }
  .movie .poster {
    margin-bottom: 0.5rem;
  }
  .movie small {
    font-weight: 400;
  }
  .poster {
    display: grid;
    place-items: center;
    width: 100%;
    aspect-ratio: 2 / 3;
    border-radius: 0.6rem;
    background: var(--inset);
  }
  .more {
    justify-self: center;
  }

  dialog {
    width: 36rem;
    padding: 1.25rem;
    border: 1px solid var(--line);
    border-radius: 1rem;
    background: var(--surface);
    color: inherit;
  }
  dialog[open] {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: 1.25rem;
  }
  dialog::backdrop {
    background: rgb(10 10 20 / 0.6);
  }
  dialog .poster {
    width: 10rem;
  }
  dialog form {
    flex: 1 1 14rem;
  }
  dialog h3 {
    font-size: 1.4rem;
  }
`;
