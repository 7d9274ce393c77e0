import type { Scope } from './scope.js';

/**
 * Scopes do not keep a tree: any DOM operation could outdate it. Instead the scopes that have work
 * are linked to their ancestors when it is due, and a walk takes that small tree apart again.
 */
export interface Branch {
  isLinked: boolean;
  branches: Scope[] | undefined;
}

const root: Branch = { isLinked: true, branches: undefined };

/** Adds scopes to the next walk, or to the one under way. */
export function link(scopes: Scope[]): void {
  for (const scope of scopes) {
    for (let branch: Branch = scope; !branch.isLinked;) {
      const child = branch as Scope;
      child.isLinked = true;
      branch = child.findParent() ?? root;
      (branch.branches ??= []).push(child);
    }
  }
}

/**
 * Goes through the linked scopes depth first, siblings in the order they were connected.
 * `enter` is called again for a scope after its children, in case they changed it.
 */
function walk(
  lightChildrenLast: 1 | -1,
  enter?: (scope: Scope) => void,
  leave?: (scope: Scope) => void,
): void {
  // A stack of our own, because deep nesting would overflow the call stack.
  const stack: Scope[] = [];
  const lastFirst = (a: Scope, b: Scope): number =>
    (+b.isLightChild - +a.isLightChild) * lightChildrenLast || b.order - a.order;

  while (stack.length || root.branches) {
    const scope = stack.at(-1);
    if (scope) enter?.(scope);
    const branch = scope ?? root;
    if (branch.branches) {
      for (const child of branch.branches.sort(lastFirst)) stack.push(child);
      branch.branches = undefined;
    } else {
      stack.pop();
      scope!.isLinked = false;
      leave?.(scope!);
    }
  }
}

/** Shadow content comes before light children, because it may hold their slot and provider. */
export function visitParentsFirst(visit: (scope: Scope) => void): void {
  walk(1, visit);
}

/** Light children come before shadow content, for the same reason. */
export function visitChildrenFirst(visit: (scope: Scope) => void): void {
  walk(-1, undefined, visit);
}
