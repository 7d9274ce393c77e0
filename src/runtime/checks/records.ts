import type { Hook } from '../hook.js';
import type { Scope } from '../scope.js';

/** A hook of the scope, or words such as `property step`. */
export type Cause = object | string;

/** What the development build remembers of a scope, for `inspect`. */
export class ScopeRecord {
  renders = 0;
  /** What asked for the last render. */
  causes = new Set<Cause>();
  /** What has asked for the next. */
  nextCauses = new Set<Cause>();
}

const records = /* @__PURE__ */ new WeakMap<Scope, ScopeRecord>();
const viewsByHost = /* @__PURE__ */ new WeakMap<HTMLElement, Set<Scope>>();
const readers = /* @__PURE__ */ new WeakMap<Hook, () => unknown>();

export function recordOf(scope: Scope): ScopeRecord {
  if (!records.has(scope)) records.set(scope, new ScopeRecord());
  return records.get(scope)!;
}

/** The running inline scopes of an element's template, at any depth. */
export function viewsOf(host: HTMLElement): Set<Scope> {
  if (!viewsByHost.has(host)) viewsByHost.set(host, new Set());
  return viewsByHost.get(host)!;
}

/** Says what asks `scope` for a render. */
export function noteCause(scope: Scope, cause: Cause): void {
  recordOf(scope).nextCauses.add(cause);
}

export function noteContextCause(scope: Scope, key: unknown): void {
  const name = typeof key === 'object' ? (key as { displayName?: string }).displayName : key;
  noteCause(scope, name ? `context ${String(name)}` : 'a context without a displayName');
}

/** Says how to read what a hook holds. */
export function exposeValue(hook: object, read: () => unknown): void {
  readers.set(hook, read);
}

export function readerOf(hook: Hook): (() => unknown) | undefined {
  return readers.get(hook);
}
