import { expect } from '@open-wc/testing';
import { useState } from 'hook-element';
import * as recipes from 'hook-element/recipes';
import { captureWarnings } from '../support/capture.js';
import { testHook, until } from './helpers.js';

const { FetchError, useFetch, useForm, useThrottle, useUpdateEffect, useWebSocket } = recipes;
const ignore = () => {};

const ARGUMENTS = {
  useClickOutside: [ignore, { current: null }],
  useDebounce: ['a', 1],
  useDocumentTitle: ['Title'],
  useEventListener: ['ping', ignore],
  useFetch: [null],
  useForm: [{}],
  useIntersectionObserver: [null],
  useLocalStorage: ['names-test', 0],
  useMediaQuery: ['print'],
  usePrevious: [1],
  useThrottle: [ignore, 1],
  useTimer: [null],
  useUpdateEffect: [ignore],
  useWebSocket: [null],
  useWindowSize: [],
};

/** The hooks that the error of `run` names. */
function hooksBlamedBy(run) {
  try {
    run();
  } catch ({ message }) {
    return [...new Set(message.split('\n')[0].match(/\buse[A-Z]\w+/g))];
  }
}

describe('an error names the recipe, and no hook inside it', () => {
  for (const name of Object.keys(recipes).filter((key) => key.startsWith('use'))) {
    it(`for ${name} outside a body, or in a condition`, () => {
      const call = () => recipes[name](...ARGUMENTS[name]);
      const toggle = (isOn) => () => testHook((calls) => calls && call(), isOn).update(!isOn);
      expect([call, toggle(true), toggle(false)].map(hooksBlamedBy)).to.eql([
        [name],
        [name],
        [name],
      ]);
    });
  }

  it('for the strategy of useUpdateEffect', () => {
    const warnings = captureWarnings();
    expect(hooksBlamedBy(() => testHook(() => useUpdateEffect(ignore, 'text')))).to.eql([
      'useUpdateEffect',
    ]);
    testHook((list) => useUpdateEffect(async () => {}, list), []).update([1]);
    expect(warnings.filter((text) => !text.includes('useUpdateEffect'))).to.eql([]);
  });
});

describe('a body may call a recipe’s function', () => {
  it('to reset its form for another record', () => {
    const tester = testHook((name) => {
      const [shown, setShown] = useState(name);
      const form = useForm({ name });
      if (shown !== name) {
        setShown(name);
        form.reset();
      }
      return form;
    }, 'first');
    tester.value.field('name').value = 'edited';
    tester.update('second');
    expect([tester.value.values, tester.value.touched]).to.eql([{ name: 'second' }, {}]);
  });

  it('to send or to throttle', () => {
    const tester = testHook(() => [useWebSocket(null).send('a'), useThrottle(ignore, 1)()]);
    expect(tester.value).to.eql([false, undefined]);
  });
});

describe('useForm’s touch', () => {
  it('marks one field without a write, and names a field that is none', () => {
    const tester = testHook(() => useForm({ name: '', age: 0 }));
    tester.value.touch('name');
    tester.value.touch('name');
    expect([tester.value.touched, tester.valueHistory.length]).to.eql([{ name: true }, 2]);
    expect(() => tester.value.touch('nmae')).to.throw(/useForm's touch.*name, age.*"nmae"/);
  });
});

describe('FetchError', () => {
  it('is the error of a response that is not ok, and of nothing else', async () => {
    const tester = testHook(() => [
      useFetch('/api/echo?status=404')[0],
      useFetch('/api/broken')[0],
    ]);
    await until(() => tester.value.every((phase) => phase.isFailure));
    const [refused, broken] = tester.value.map((phase) => phase.error);
    expect([refused instanceof FetchError, refused.status, broken instanceof FetchError]).to.eql([
      true,
      404,
      false,
    ]);
  });
});
