import type { Preserved } from './strategy.js';

/**
 * The update strategy of a hook that runs again when `value` differs from before. By default plain
 * objects, arrays, dates, maps and sets are compared by value, and all else with `Object.is`.
 *
 * @example
 * const results = useAsync(() => search(filter), preserved(filter));
 */
export function preserved<T>(
  value: T,
  equals: (previous: T, next: T) => boolean = equalByValue,
): Preserved {
  if (typeof equals !== 'function') {
    throw new TypeError(
      'preserved takes one value, and then a function that compares two. ' +
        'For several values, write preserved([a, b]).',
    );
  }
  return { value, equals };
}

type Pair<T = unknown> = [T, T];
type Collection = Map<unknown, unknown> | Set<unknown>;

function equalByValue(left: unknown, right: unknown): boolean {
  return new Comparison().areEqual(left, right);
}

class Comparison {
  /** A pair counts as equal while it is compared: meeting it again closes a cycle. */
  readonly #verdicts = new Map<unknown, Map<unknown, boolean>>();
  /** The pairs that count as equal, oldest first, so that a failed attempt can take its own back. */
  readonly #assumed: Pair[] = [];

  areEqual(left: unknown, right: unknown): boolean {
    const assumedBefore = this.#assumed.length;
    if (this.#match([[left, right]])) return true;
    for (const [a, b] of this.#assumed.splice(assumedBefore)) this.#verdictsOf(a).delete(b);
    // Without this, sets that hold each other would be tried in every order.
    this.#verdictsOf(left).set(right, false);
    return false;
  }

  #verdictsOf(value: unknown): Map<unknown, boolean> {
    if (!this.#verdicts.has(value)) this.#verdicts.set(value, new Map());
    return this.#verdicts.get(value)!;
  }

  /** Uses a work list, because a long chain would overflow the call stack. */
  #match(pairs: Pair[]): boolean {
    const collections: Pair<Collection>[] = [];
    for (const [a, b] of pairs) {
      if (Object.is(a, b)) continue;
      if (!isObject(a) || !isObject(b)) return false;
      const verdict = this.#verdictsOf(a).get(b);
      if (verdict === false) return false;
      if (verdict) continue;
      this.#verdictsOf(a).set(b, true);
      this.#assumed.push([a, b]);
      if (!matchLevel(a, b, pairs)) return false;
      if (a instanceof Map || a instanceof Set) collections.push([a, b as Collection]);
    }
    // Last, because it takes a search, which any plain difference spares.
    return collections.every(([a, b]) => this.#matchOtherKeys(a, b));
  }

  /** Each entry whose very key the other side lacks must find an equal one there, in any order. */
  #matchOtherKeys(a: Collection, b: Collection): boolean {
    const candidates = [...b.entries()].filter(([key]) => !a.has(key));
    for (const [key, value] of a.entries()) {
      if (b.has(key)) continue;
      const index = candidates.findIndex(
        ([otherKey, otherValue]) =>
          this.areEqual(key, otherKey) && this.areEqual(value, otherValue),
      );
      if (index < 0) return false;
      candidates.splice(index, 1);
    }
    return true;
  }
}

/** Compares the outermost level of two objects, and adds what is below it to `pairs`. */
function matchLevel(a: object, b: object, pairs: Pair[]): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if (a instanceof Set && b instanceof Set) return a.size === b.size;
  if (a instanceof Map && b instanceof Map) {
    for (const [key, value] of a) if (b.has(key)) pairs.push([value, b.get(key)]);
    return a.size === b.size;
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    for (const [index, item] of a.entries()) pairs.push([item, b[index]]);
    return a.length === b.length;
  }
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Reflect.ownKeys(a);
  for (const key of keys) pairs.push([a[key], b[key]]);
  return keys.length === Reflect.ownKeys(b).length && keys.every((key) => Object.hasOwn(b, key));
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isPlain(value: object): value is Record<PropertyKey, unknown> {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}
