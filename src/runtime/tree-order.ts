import type { Scope } from './scope.js';

/**
 * Scopes keep no list of their children. Those that have work are linked to their ancestors when
 * it is due, and a walk takes that small tree apart again.
 */
export interface Branch {
  isLinked: boolean;
  branches: Scope[] | undefined;
}

/** For renders: shadow content may hold the slot and the provider of the light children. */
export const SHADOW_FIRST = 1;
/** For effects: a light child is a child of what it is slotted into, and children come first. */
export const LIGHT_FIRST = -1;

const root: Branch = { isLinked: true, branches: undefined };

/** Moves `scopes` into the next walk, or into the one under way. */
export function link(scopes: Scope[]): void {
  while (scopes.length) {
    for (let child = scopes.pop()!; !child.isLinked;) {
      const parent = child.findParent() ?? root;
      child.isLinked = true;
      (parent.branches ??= []).push(child);
      child = parent as Scope;
    }
  }
}

/**
 * Goes through the linked scopes depth first, siblings in the order they were connected.
 * `enter` is called again for a scope after its children, in case they changed it.
 */
export function walk(
  first: typeof SHADOW_FIRST | typeof LIGHT_FIRST,
  enter?: (scope: Scope) => void,
  leave?: (scope: Scope) => void,
): void {
  // A stack of our own, because deep nesting would overflow the call stack.
  const stack: Scope[] = [];
  const lastFirst = (a: Scope, b: Scope): number =>
    (+b.isLightChild - +a.isLightChild) * first || b.order - a.order;

  while (stack.length || root.branches) {
    const scope = stack.at(-1);
    const branch = scope ?? root;
    if (scope) enter?.(scope);
    if (branch.branches) {
      for (const child of branch.branches.sort(lastFirst)) stack.push(child);
      branch.branches = undefined;
    } else {
      stack.pop()!.isLinked = false;
      leave?.(scope!);
    }
  }
}
