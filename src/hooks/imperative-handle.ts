import { LAYOUT } from '../runtime/hook.js';
import { currentScope } from '../runtime/body.js';
import type { UpdateStrategy } from '../runtime/strategy.js';
import { useEffectAs } from './effect.js';

const KIND = 'useImperativeHandle';

type HandleRef<T> = { current: T | null | undefined };
type HandleCallback<T> = (handle: T | null) => unknown;

/**
 * Hands what `create` makes to a ref, or adds its members to the host element.
 *
 * @example
 * useImperativeHandle(host, () => ({ clear: () => setText('') }), once);
 */
export function useImperativeHandle<T>(
  target: HandleRef<T> | HandleCallback<T> | HTMLElement | null | undefined,
  create: () => T,
  strategy?: UpdateStrategy,
): void {
  const { name } = currentScope(KIND);
  const publish = (): unknown => {
    if (!target) return;
    const handle = create();
    if (typeof target === 'function') {
      const cleanup = target(handle);
      return typeof cleanup === 'function' ? cleanup : () => target(null);
    }
    if ('nodeType' in target) {
      if (Object(handle) === handle) return lendMembers(handle as object, target);
      throw new TypeError(`${name} gave ${KIND} no members for its host. Return an object.`);
    }
    target.current = handle;
    return () => (target.current = null);
  };
  useEffectAs(KIND, LAYOUT, publish, withTarget(strategy, target));
}

/** Another target needs the handle too, whatever the strategy says. */
function withTarget(
  strategy: UpdateStrategy | undefined,
  target: unknown,
): UpdateStrategy | undefined {
  if (Array.isArray(strategy)) return [...strategy, target];
  if (!strategy || !('equals' in Object(strategy))) return strategy;
  const { value, equals } = strategy as Exclude<UpdateStrategy, readonly unknown[]>;
  return {
    value: [value, target],
    equals: (previous: unknown[], next: unknown[]) =>
      previous[1] === next[1] && equals(previous[0], next[0]),
  };
}

/** Forwards to the handle, so that its getters stay live and its methods keep their `this`. */
function lendMembers(handle: object, element: HTMLElement): () => void {
  const names = memberNames(handle);
  for (const name of names) {
    const member = Reflect.get(handle, name);
    const method: unknown = typeof member === 'function' ? member.bind(handle) : undefined;
    Object.defineProperty(element, name, {
      configurable: true,
      get: () => method ?? Reflect.get(handle, name),
      set: (value: unknown) => Reflect.set(handle, name, value),
    });
  }
  return () => names.forEach((name) => Reflect.deleteProperty(element, name));
}

function memberNames(object: object | null): PropertyKey[] {
  if (!object || object === Object.prototype) return [];
  const own = Reflect.ownKeys(object).filter((name) => name !== 'constructor');
  return [...own, ...memberNames(Object.getPrototypeOf(object))];
}
