import { SCOPE, type ScopedNode } from '../dom/dom-scope.js';

export const REQUEST = 'context-request';
export const ANNOUNCEMENT = 'context-provider';

/**
 * The protocol cannot tell a consumer that its provider has gone. Ours put a function under this
 * key of their callback, which makes them ask again, and our providers put `true` under it on
 * their `unsubscribe`, to say that they will call it. All copies of the library share the key.
 */
export const ASK_AGAIN = /* @__PURE__ */ Symbol.for('hook-element.askAgain');

export type Unsubscribe = (() => void) & { [ASK_AGAIN]?: true };

export type ContextCallback = ((value: unknown, unsubscribe?: Unsubscribe) => void) & {
  [ASK_AGAIN]?: () => void;
};

/** A request, or without a callback the announcement of a provider. */
export class ContextEvent extends Event {
  constructor(
    readonly context: unknown,
    readonly contextTarget: Node,
    readonly callback?: ContextCallback,
    readonly subscribe?: boolean,
  ) {
    super(callback ? REQUEST : ANNOUNCEMENT, { bubbles: true, composed: true });
  }
}

/**
 * A marker comment is never assigned to a slot, though the content beside it is. To take the way
 * that content does, its events start at the slot.
 */
export function defaultSlotOf(marker: Node): Element | null | undefined {
  if (marker.nodeType !== Node.COMMENT_NODE) return undefined;
  const parent = marker.parentNode as (ScopedNode & Partial<Element>) | null;
  const root = parent?.[SCOPE]
    ? (parent as { renderRoot?: ParentNode }).renderRoot
    : parent?.shadowRoot;
  return root === parent ? undefined : root?.querySelector('slot:not([name]),slot[name=""]');
}
