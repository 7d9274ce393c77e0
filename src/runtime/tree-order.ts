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

type First = typeof SHADOW_FIRST | typeof LIGHT_FIRST;

const root: Branch = { isLinked: true, branches: undefined };

/** Moves `scopes` into the walk under way. */
export function link(scopes: Scope[]): void {
  while (scopes.length) {
    for (let child = scopes.pop()!; !child.isLinked;) {
      const parent = child.findParent() ?? root;
      addBranch(parent, child);
      child = parent as Scope;
    }
  }
}

function addBranch(parent: Branch, child: Scope): void {
  child.isLinked = true;
  (parent.branches ??= []).push(child);
}

/**
 * Empties `scopes`, and goes through them and their ancestors depth first, siblings in the order
 * they were connected. `enter` is called again for a scope after its children, in case they
 * changed it.
 */
export function walk(
  scopes: Scope[],
  first: First,
  enter?: (scope: Scope) => void,
  leave?: (scope: Scope) => void,
): void {
  // A lone scope is in order already, however deep it lies.
  if (scopes.length === 1) addBranch(root, scopes.pop()!);
  link(scopes);
  while (root.branches) {
    // A stack of our own, because deep nesting would overflow the call stack.
    const stack = takeBranches(root, first);
    while (stack.length) {
      const scope = stack.pop()!;
      enter?.(scope);
      if (scope.branches) {
        stack.push(scope);
        for (const child of takeBranches(scope, first)) stack.push(child);
      } else {
        scope.isLinked = false;
        leave?.(scope);
      }
    }
  }
}

/** Gives the children from last to first, as a stack needs them. */
function takeBranches(parent: Branch, first: First): Scope[] {
  const children = parent.branches!;
  parent.branches = undefined;
  // They are usually in order already, and this check is much cheaper than a sort.
  for (let index = 1; index < children.length; index++) {
    if (compare(children[index], children[index - 1], first) > 0) {
      return children.sort((a, b) => compare(b, a, first));
    }
  }
  return children;
}

function compare(a: Scope, b: Scope, first: First): number {
  if (a.isLightChild === b.isLightChild) return a.order - b.order || a.placeBehind - b.placeBehind;
  return a.isLightChild ? first : -first;
}
