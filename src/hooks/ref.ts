import { claimHook } from '../runtime/body.js';
import { exposeValue } from '../runtime/checks/records.js';
import { DEV } from '../runtime/dev.js';
import type { Scope } from '../runtime/scope.js';

/** A box whose content can change without a render. */
export interface Ref<T> {
  current: T;
  /** A second name for `current`: the one that lit's `ref()` writes to. */
  value: T;
}

class Box<T> implements Ref<T> {
  constructor(public current: T) {}

  get value(): T {
    return this.current;
  }

  set value(value: T) {
    this.current = value;
  }
}

class RefHook<T> {
  readonly box: Ref<T>;

  constructor(_scope: Scope, initial: T) {
    this.box = new Box(initial);
    if (DEV) exposeValue(this, () => this.box.current);
  }
}

/**
 * Gives the same box in every render, for a DOM node or a value that the template does not show.
 *
 * @example
 * const input = useRef<HTMLInputElement>();
 * return html`<input ${ref(input)} @pointerenter=${() => input.current?.focus()}>`;
 */
export function useRef<T>(initial: T): Ref<T>;
export function useRef<T>(initial: T | null): Ref<T | null>;
export function useRef<T = undefined>(initial?: undefined): Ref<T | undefined>;
export function useRef<T>(initial?: T): Ref<T> {
  return claimHook('useRef', RefHook<T>, initial).box;
}
