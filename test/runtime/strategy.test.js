import { expect } from '@open-wc/testing';
import { once, preserved, useEffect, useHook, useLayoutEffect, useMemo } from 'hook-element';
import { HookTester } from 'hook-element/testing';
import { captureWarnings } from '../support/capture.js';

const hooks = {
  useEffect,
  useLayoutEffect,
  useMemo,
  useHook: (run, updateStrategy) => useHook({ updateStrategy, updateState: run }),
};

/** Renders once with each strategy, and gives the renders in which the hook ran. */
function rendersThatRan(useStrategic, strategies) {
  const ran = [];
  const useAt = (at) => useStrategic(() => void ran.push(at), strategies[at]);
  const tester = new HookTester(useAt, { parameter: 0 });
  for (let at = 1; at < strategies.length; at++) tester.update(at);
  tester.dispose();
  return ran;
}

for (const [name, useStrategic] of Object.entries(hooks)) {
  describe(`the update strategy of ${name}`, () => {
    const ranFor = (...strategies) => rendersThatRan(useStrategic, strategies);

    it('is every render when omitted or null', () => {
      expect(ranFor(undefined, undefined, null)).to.eql([0, 1, 2]);
    });

    it('is the first render for once', () => {
      expect(ranFor(once, once, [])).to.eql([0]);
    });

    it('compares an array item by item with Object.is', () => {
      expect(ranFor([NaN, 0], [NaN, 0], [NaN, -0], [{}, -0], [{}, -0])).to.eql([0, 2, 3, 4]);
    });

    it('takes another length for a change', () => {
      captureWarnings();
      expect(ranFor([1], [1, undefined], [1])).to.eql([0, 1, 2]);
    });

    it('compares a preserved value by value', () => {
      expect(ranFor(...[1, 1, 2].map((id) => preserved({ id })))).to.eql([0, 2]);
    });

    it('runs in the first render for a preserved undefined', () => {
      expect(ranFor(preserved(undefined), preserved(undefined))).to.eql([0]);
    });

    it('gives equals the value of the last run and the new one', () => {
      const isClose = (previous, next) => next - previous < 2;
      expect(ranFor(...[0, 1, 2, 3, 0].map((n) => preserved(n, isClose)))).to.eql([0, 2]);
    });

    it('takes another kind of strategy for a change', () => {
      expect(ranFor([1], preserved([1]), [1], undefined, [1])).to.eql([0, 1, 2, 3, 4]);
    });

    it('is refused by name when it is none', () => {
      for (const strategy of [5, 0, 'id', { id: 1 }, true]) {
        expect(() => ranFor(strategy)).to.throw(new RegExp(`${name}.*array`));
      }
    });
  });
}

describe('preserved', () => {
  const areEqual = (a, b) => rendersThatRan(useMemo, [preserved(a), preserved(b)]).length === 1;
  const mapOf = (...entries) => new Map(entries);
  const setOf = (...items) => new Set(items);
  const symbol = Symbol();
  class Point {
    x = 1;
  }

  function ring(...labels) {
    const nodes = labels.map((label) => ({ label }));
    nodes.forEach((node, at) => (node.next = nodes[(at + 1) % nodes.length]));
    return nodes[0];
  }

  function selfHolding(collection, label) {
    if (collection instanceof Set) return collection.add({ collection, label });
    if (collection instanceof Map) return collection.set({ collection }, label);
    collection.push(collection, label);
    return collection;
  }

  function chain(length, end) {
    let node = end;
    while (length--) node = { node };
    return node;
  }

  const equal = {
    NaN: () => NaN,
    'nested objects and arrays': () => ({ a: [1, { b: null }], c: undefined }),
    'objects without a prototype': () => Object.assign(Object.create(null), { a: 1 }),
    dates: () => new Date(5),
    'invalid dates': () => new Date(NaN),
    maps: () => mapOf(['a', { b: 1 }], [{ key: 1 }, 2]),
    sets: () => setOf(1, { a: 1 }, [2]),
    'JSON with a __proto__ key': () => JSON.parse('{"__proto__":{"a":1}}'),
    'cyclic objects': () => ring('a', 'b'),
    'cyclic arrays': () => selfHolding([], 'a'),
    'cyclic sets': () => selfHolding(new Set(), 'a'),
    'cyclic maps': () => selfHolding(new Map(), 'a'),
    'chains deeper than the call stack': () => chain(50_000, 'end'),
    'values that share each level twice, 60 deep': () =>
      Array.from({ length: 60 }).reduce((below) => [below, below], 'end'),
  };
  for (const [name, make] of Object.entries(equal)) {
    it(`finds ${name} equal`, () => expect(areEqual(make(), make())).to.equal(true));
  }

  it('ignores the order of keys and members', () => {
    expect(areEqual({ a: 1, b: 2 }, { b: 2, a: 1 })).to.equal(true);
    expect(areEqual(setOf([1], [2], 3), setOf(3, [2], [1]))).to.equal(true);
    expect(areEqual(mapOf(['a', 1], ['b', 2]), mapOf(['b', 2], ['a', 1]))).to.equal(true);
  });

  it('ends on cycles of different lengths', () => {
    expect(areEqual(ring('a'), ring('a', 'a', 'a'))).to.equal(true);
  });

  it('ends on a graph whose nodes hold sets of each other', () => {
    const graph = (lastLabel) => {
      const nodes = Array.from({ length: 14 }, (_, id) => ({
        neighbours: null,
        id,
        label: id < 13 || lastLabel,
      }));
      for (const node of nodes) node.neighbours = new Set(nodes.filter((other) => other !== node));
      return nodes[0];
    };
    expect(areEqual(graph('a'), graph('a'))).to.equal(true);
    expect(areEqual(graph('a'), graph('b'))).to.equal(false);
  });

  const different = {
    'zeros of different sign': [0, -0],
    'null and an object': [null, {}],
    'a deep value': [{ a: [{ b: 1 }] }, { a: [{ b: 2 }] }],
    'a key more': [{}, { a: undefined }],
    'other keys': [{ a: undefined }, { b: undefined }],
    'values under a symbol': [{ [symbol]: 1 }, { [symbol]: 2 }],
    'values under __proto__': ['1', '2'].map((n) => JSON.parse(`{"__proto__":{"a":${n}}}`)),
    'an item more': [[1], [1, undefined]],
    'items in another order': [
      [1, 2],
      [2, 1],
    ],
    'an array and an object': [[], {}],
    'a map and a set': [new Map(), new Set()],
    'a date and an object': [new Date(0), {}],
    dates: [new Date(1), new Date(2)],
    "a map's values": [mapOf(['a', 1]), mapOf(['a', 2])],
    "a map's keys": [mapOf(['a', 1]), mapOf(['b', 1])],
    'sets of two sizes': [setOf(1), setOf(1, 2)],
    'sets with a member twice': [setOf([1], [1]), setOf([1], [2])],
    'instances of a class': [new Point(), new Point()],
    functions: [() => {}, () => {}],
    'cyclic objects': [ring('a', 'b'), ring('a', 'b', 'c')],
    'cyclic sets': [selfHolding(new Set(), 'a'), selfHolding(new Set(), 'b')],
    'the ends of long chains': [chain(50_000, 'a'), chain(50_000, 'b')],
  };
  for (const [name, [a, b]] of Object.entries(different)) {
    it(`tells apart ${name}`, () =>
      expect([areEqual(a, b), areEqual(b, a)]).to.eql([false, false]));
  }

  it('does not take a failed attempt to pair two members for a match', () => {
    const [one, two] = [{ n: [1] }, { n: [2] }];
    const [otherOne, otherTwo] = [{ n: [1] }, { n: [2] }];
    const a = [setOf(one, two), [[one]]];
    const b = [setOf(otherTwo, otherOne), [[otherTwo]]];
    expect(areEqual(a, b)).to.equal(false);
  });

  it('refuses an equals that is no function', () => {
    expect(() => preserved(1, [1])).to.throw(/preserved.*function/);
  });
});
