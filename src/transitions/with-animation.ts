import { flushSync } from '../runtime/scheduler.js';

/**
 * Renders `update` inside a view transition, or plainly where there is none or the user prefers
 * reduced motion. It may call `update` later, and resolves when the transition is over.
 *
 * @example
 * html`<button @click=${() => withAnimation(() => setOpen(!isOpen))}>Details</button>`;
 */
export async function withAnimation(update: () => void): Promise<void> {
  if (typeof update !== 'function') {
    throw new TypeError('withAnimation needs a function: withAnimation(() => setOpen(true)).');
  }
  const render = (): void => void flushSync(update);
  const page = globalThis.document as Partial<Document> | undefined;
  if (!page?.startViewTransition || matchMedia('(prefers-reduced-motion: reduce)').matches) {
    return render();
  }
  const transition = page.startViewTransition(render);
  // A skipped transition is no failure, and an error in `update` also rejects `finished`.
  await Promise.allSettled([transition.ready, transition.updateCallbackDone, transition.finished]);
  return transition.finished;
}
