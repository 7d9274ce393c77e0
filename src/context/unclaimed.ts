import { ANNOUNCEMENT, type ContextEvent } from './protocol.js';

/**
 * Consumers that none of our providers serves, and so none would tell of a nearer one. They wait
 * at the top of their tree for an announcement, under one listener.
 */
const waitingByRoot = /* @__PURE__ */ new WeakMap<Node, Map<unknown, Set<() => void>>>();

/** Calls `askAgain` at the next announcement for `key`, unless the returned function is called. */
export function awaitAnnouncement(node: Node, key: unknown, askAgain: () => void): () => void {
  const root = node.getRootNode({ composed: true });
  const byKey = waitingByRoot.get(root) ?? new Map<unknown, Set<() => void>>();
  const waiting = byKey.get(key) ?? new Set();
  if (!byKey.size) root.addEventListener(ANNOUNCEMENT, onAnnouncement);
  waitingByRoot.set(root, byKey.set(key, waiting.add(askAgain)));
  return () => {
    if (waiting.delete(askAgain) && !waiting.size) forget(root, key);
  };
}

function onAnnouncement(event: Event): void {
  const root = event.currentTarget as Node;
  const key = (event as ContextEvent).context;
  const waiting = waitingByRoot.get(root)!.get(key);
  if (!waiting) return;
  for (const askAgain of waiting) askAgain();
  waiting.clear();
  forget(root, key);
}

function forget(root: Node, key: unknown): void {
  const byKey = waitingByRoot.get(root)!;
  byKey.delete(key);
  if (!byKey.size) root.removeEventListener(ANNOUNCEMENT, onAnnouncement);
}
