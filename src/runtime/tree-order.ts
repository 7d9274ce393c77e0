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
/** Children usually arrive in order, and only these parents' need a sort. */
const unsorted = new Set<Branch>();
/** The order of the walk under way. */
let first: typeof SHADOW_FIRST | typeof LIGHT_FIRST;

/** Moves `scopes` into the walk under way. Children are listed last first, as a stack needs them. */
export function link(scopes: Scope[]): void {
  while (scopes.length) {
    for (let child = scopes.pop()!; !child.isLinked;) {
      const parent = child.findParent() ?? root;
      const siblings = parent.branches;
      child.isLinked = true;
      if (!siblings) parent.branches = [child];
      else if (lastFirst(siblings[siblings.push(child) - 2], child) > 0) unsorted.add(parent);
      child = parent as Scope;
    }
  }
}

/**
 * Empties `scopes`, and goes through them and their ancestors depth first, siblings in the order
 * they were connected. `enter` is called again for a scope after its children, in case they
 * changed it.
 */
export function walk(
  scopes: Scope[],
  order: typeof first,
  enter?: (scope: Scope) => void,
  leave?: (scope: Scope) => void,
): void {
  first = order;
  // A stack of our own, because deep nesting would overflow the call stack.
  let stack = scopes.length === 1 ? [scopes.pop()!] : [];
  // A lone scope is in order already, however deep it lies.
  if (stack.length) stack[0].isLinked = true;
  link(scopes);
  while (stack.length || (root.branches && (stack = takeBranches(root)))) {
    const scope = stack.pop()!;
    enter?.(scope);
    if (scope.branches) {
      stack.push(scope);
      for (const child of takeBranches(scope)) stack.push(child);
    } else {
      scope.isLinked = false;
      leave?.(scope);
    }
  }
}

function takeBranches(parent: Branch): Scope[] {
  const children = parent.branches!;
  parent.branches = undefined;
  return unsorted.delete(parent) ? children.sort(lastFirst) : children;
}

function lastFirst(a: Scope, b: Scope): number {
  if (a.isLightChild === b.isLightChild) return b.order - a.order || b.placeBehind - a.placeBehind;
  return b.isLightChild ? first : -first;
}
