import { define, html, useHook } from 'hook-element';
import { styles } from '../../examples/theme.js';

/** A primitive hook: a `Set` that asks for a render when it is changed. */
function useSet<T>() {
  return useHook({
    makeState: (previous?: Set<T>) => previous ?? new Set<T>(),
    value: ({ state, updateView }) => ({
      items: [...state],
      toggle(item: T) {
        if (!state.delete(item)) state.add(item);
        updateView();
      },
    }),
  });
}

/** Builds a hook that keeps its own state and says when to render. */
define('demo-use-hook', { styles }, () => {
  const { items, toggle } = useSet<string>();
  const button = (herb: string) =>
    html`<button aria-pressed=${items.includes(herb)} @click=${() => toggle(herb)}>
      ${herb}
    </button>`;

  return html`
    <div class="row">${['Basil', 'Mint', 'Sage'].map(button)}</div>
    <output>Picked: ${items.join(', ') || 'none'}</output>
  `;
});
