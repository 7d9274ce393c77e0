import { DomScope } from '../dom/dom-scope.js';
import type { Scope } from '../runtime/scope.js';

/** Not a view's own `findParent`, which also ranks new views, and must not in mid-commit. */
export function parentOf(scope: Scope): Scope | undefined {
  return scope instanceof DomScope ? DomScope.prototype.findParent.call(scope) : undefined;
}
