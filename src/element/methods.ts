import { SCOPE } from '../dom/dom-scope.js';
import { flushSync } from '../runtime/scheduler.js';
import type { HookElement } from './hook-element.js';

export type Method = (this: HookElement, ...args: unknown[]) => unknown;

/** One of `define`'s `methods`, which calls the member that `useImperativeHandle` gave. */
export function declaredMethod(name: string): Method {
  return function (...args) {
    const scope = this[SCOPE];
    if (scope.isDirty) flushSync();
    const member = scope.methods?.get(name);
    if (member) return member(...args);
    const reason = scope.isActive
      ? 'no render has given it to useImperativeHandle yet'
      : 'it is not in the page';
    throw new Error(`${scope.name} cannot run ${name}(): ${reason}.`);
  };
}
