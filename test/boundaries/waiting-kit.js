import { hookView, html, startTransition, use, useState, useTransition } from 'hook-element';
import { mount } from '../support/elements.js';
import { act } from '../support/show.js';

/** A view that shows the value of a gate's promise. */
export const reading = hookView((gate) => use(gate.promise));

/**
 * Mounts an element that shows `draw(state)`, after an ellipsis while it is pending. `go` changes
 * the state in a transition, and `set` urgently.
 */
export async function mountSwitch(first, draw) {
  const app = { pendings: [] };
  app.element = await mount(() => {
    const [state, setState] = useState(() => first);
    const [isPending, start] = useTransition();
    if (app.pendings.at(-1) !== isPending) app.pendings.push(isPending);
    app.go = (next) => act(() => start(() => setState(() => next)));
    app.set = (next) => act(() => setState(() => next));
    return html`${isPending ? '… ' : ''}${draw(state)}`;
  });
  app.root = app.element.shadowRoot;
  return app;
}

export const inTransition = (update) => act(() => startTransition(update));
