import { claimHook, onCommit } from '../runtime/body.js';
import { DEV } from '../runtime/dev.js';
import type { Scope } from '../runtime/scope.js';

class DebugValue {
  read: (() => unknown) | undefined;

  constructor(scope: Scope) {
    if (DEV && scope.node) {
      Object.defineProperty(scope.node, Symbol.for('hook-element.debugValues'), {
        configurable: true,
        get: () =>
          scope.hooks.flatMap((hook) => (hook instanceof DebugValue ? [hook.read?.()] : [])),
      });
    }
  }
}

/**
 * Labels a custom hook for the browser's inspector. In the development build the element lists
 * the labels under `Symbol.for('hook-element.debugValues')`, and `format` runs when that is read.
 *
 * @example
 * useDebugValue(isOnline ? 'online' : 'offline');
 */
export function useDebugValue<T>(value: T, format?: (value: T) => unknown): void {
  const hook = claimHook('useDebugValue', DebugValue);
  if (DEV) onCommit(() => (hook.read = () => (format ? format(value) : value)));
}
