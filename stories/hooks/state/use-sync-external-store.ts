import { define, hookView, html, useSyncExternalStore } from 'hook-element';
import { styles } from '../../examples/theme.js';

const listeners = new Set<() => void>();
let visitors = 0;

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function admit() {
  visitors += 1;
  for (const listener of listeners) listener();
}

const gate = hookView((name: string) => {
  const count = useSyncExternalStore(subscribe, () => visitors);
  return html`<button @click=${admit}>${name} gate: ${count}</button>`;
});

/** Reads a store that lives outside any element. Both gates show the same count. */
define(
  'demo-use-sync-external-store',
  { styles },
  () => html`<div class="row">${gate('North')} ${gate('South')}</div>`,
);
