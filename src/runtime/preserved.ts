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
  return { value, equals };
}

type Pair = [unknown, unknown];
/** Pairs that are being compared. Meeting one again closes a cycle, which shows no difference. */
type Visited = Map<object, Set<object>>;

function equalByValue(left: unknown, right: unknown, enclosing: Visited[] = []): boolean {
  const visited: Visited = new Map();
  const assumed = [...enclosing, visited];
  // A work list, because a long chain would overflow the call stack.
  const pairs: Pair[] = [[left, right]];
  for (const [a, b] of pairs) {
    if (Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b)) return false;
    if (assumed.some((seen) => seen.get(a)?.has(b))) continue;
    visited.set(a, (visited.get(a) ?? new Set<object>()).add(b));
    if (!matchLevel(a, b, pairs, assumed)) return false;
  }
  return true;
}

/** Compares the outermost level of two objects, and adds what is below it to `pairs`. */
function matchLevel(a: object, b: object, pairs: Pair[], assumed: Visited[]): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(a.getTime(), b.getTime());
  if ((a instanceof Map && b instanceof Map) || (a instanceof Set && b instanceof Set)) {
    return matchCollections(a, b, pairs, assumed);
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    for (const [index, item] of a.entries()) pairs.push([item, b[index]]);
    return a.length === b.length;
  }
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  for (const key of keys) pairs.push([a[key], b[key]]);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key));
}

type Collection = Map<unknown, unknown> | Set<unknown>;

/** Entries under an identical key pair up. The rest must each find an equal one, in any order. */
function matchCollections(
  a: Collection,
  b: Collection,
  pairs: Pair[],
  assumed: Visited[],
): boolean {
  if (a.size !== b.size) return false;
  const unmatched = [...b.entries()].filter(([key]) => !a.has(key));
  for (const entry of a.entries()) {
    const [key, value] = entry;
    if (!b.has(key)) {
      const index = unmatched.findIndex((other) => equalByValue(entry, other, assumed));
      if (index < 0) return false;
      unmatched.splice(index, 1);
    } else if (b instanceof Map) {
      pairs.push([value, b.get(key)]);
    }
  }
  return true;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isPlain(value: object): value is Record<string, unknown> {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}
