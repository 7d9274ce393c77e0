import { expect } from '@open-wc/testing';
import * as recipes from 'hook-element/recipes';
import { testHook } from './helpers.js';

const ignore = () => {};

/** The hook, its arguments, and what the error must say beside the hook's name. */
const CASES = [
  ['useTimer', [], /milliseconds.*undefined/],
  ['useTimer', ['100'], /milliseconds.*"100"/],
  ['useTimer', [Infinity], /milliseconds.*Infinity/],
  ['useDebounce', ['a', NaN], /milliseconds.*NaN/],
  ['useThrottle', [ignore, -1], /milliseconds.*-1/],
  ['useThrottle', ['a', 100], /function/],
  ['useUpdateEffect', [], /function/],
  ['useFetch', [42], /URL.*42/],
  ['useWebSocket', [false], /URL.*false/],
  ['useLocalStorage', [undefined, 0], /key.*undefined/],
  ['useEventListener', [window, 'click', ignore], /event type/],
  ['useEventListener', ['click'], /function/],
  ['useEventListener', ['click', ignore, '#id'], /EventTarget.*"#id"/],
  ['useEventListener', ['click', ignore, { current: 42 }], /EventTarget.*42/],
  ['useClickOutside', [{ current: null }, ignore], /function/],
  ['useClickOutside', [ignore], /no host.*ref/],
  ['useIntersectionObserver', ['#id'], /element.*"#id"/],
  ['useMediaQuery', [600], /string.*600/],
  ['useDocumentTitle', [], /string.*undefined/],
  ['useForm', [null], /initial values.*null/],
  ['useForm', [{}, 'required'], /function/],
  ['useForm', [{}, async () => ({})], /validate.*Promise/],
  ['useForm', [{}, () => 'Wrong'], /validate.*"Wrong"/],
];

describe('a recipe that is given bad input', () => {
  for (const [name, args, facts] of CASES) {
    it(`${name} says ${facts}`, () => {
      const run = () => testHook(() => recipes[name](...args));
      expect(run).to.throw(name);
      expect(run).to.throw(facts);
    });
  }

  it('useForm lists its fields for a name that is none, and needs a function to submit', () => {
    const form = testHook(() => recipes.useForm({ name: '', age: 0 })).value;
    expect(() => form.field('nmae')).to.throw(/useForm.*name, age.*"nmae"/);
    expect(() => form.handleSubmit(new Event('submit'))).to.throw(/handleSubmit.*function/);
  });
});
