import { claimHook, onCommit } from '../runtime/body.js';
import { exposeValue, readerOf } from '../runtime/checks/records.js';
import { DEV } from '../runtime/dev.js';
import type { Scope } from '../runtime/scope.js';

class DebugValue {
  constructor(scope: Scope) {
    if (DEV && scope.node) {
      Object.defineProperty(scope.node, Symbol.for('hook-element.debugValues'), {
        configurable: true,
        get: () =>
          scope.hooks.flatMap((hook) => (hook instanceof DebugValue ? [readerOf(hook)?.()] : [])),
      });
    }
  }
}

/**
 * Labels a custom hook for `inspect`. In the development build the element also lists the labels
 * under `Symbol.for('hook-element.debugValues')`. `format` runs only when they are read.
 *
 * @example
 * useDebugValue(isOnline ? 'online' : 'offline');
 */
export function useDebugValue<T>(value: T, format?: (value: T) => unknown): void {
  const hook = claimHook('useDebugValue', DebugValue);
  if (DEV) onCommit(() => exposeValue(hook, () => (format ? format(value) : value)));
}
