import { expect } from '@open-wc/testing';
import { once, preserved } from 'hook-element';
import { usePrevious, useUpdateEffect } from 'hook-element/recipes';
import { mountHook, putBack, testHook } from './helpers.js';

describe('usePrevious', () => {
  it('gives the value of the render before, changed or not', () => {
    const tester = testHook(usePrevious, 'a');
    for (const value of 'bbc') tester.update(value);
    expect(tester.valueHistory).to.eql([undefined, 'a', 'b', 'b']);
  });

  it('does not count a render that threw', () => {
    const tester = testHook((value) => {
      const previous = usePrevious(value);
      if (value === 'bad') throw new Error('Bad');
      return previous;
    }, 'a');
    expect(() => tester.update('bad')).to.throw('Bad');
    tester.update('c');
    expect(tester.value).to.equal('a');
  });

  it('remembers across a removal', async () => {
    const element = await mountHook(usePrevious, 'a');
    element.remove();
    element.input = 'b';
    await putBack(element);
    expect(element.result).to.equal('a');
  });
});

describe('useUpdateEffect', () => {
  let log;
  beforeEach(() => (log = []));
  const logging = (strategyOf) => (value) =>
    useUpdateEffect(() => {
      log.push(`start ${value}`);
      return () => log.push(`end ${value}`);
    }, strategyOf(value));
  const useOnChange = logging((value) => [value]);

  const strategies = {
    'a dependency array': [(value) => [value], ['start b', 'end b', 'start a', 'end a']],
    preserved: [(value) => preserved({ value }), ['start b', 'end b', 'start a', 'end a']],
    'no strategy': [() => undefined, [...'aba'].flatMap((it) => [`start ${it}`, `end ${it}`])],
    once: [() => once, []],
  };
  for (const [name, [strategyOf, expected]] of Object.entries(strategies)) {
    it(`skips the first render, and then follows ${name}`, () => {
      const tester = testHook(logging(strategyOf), 'a');
      expect(log).to.eql([]);
      for (const value of 'aba') tester.update(value);
      tester.dispose();
      expect(log).to.eql(expected);
    });
  }

  it('does not take a return for an update', async () => {
    const element = await mountHook(useOnChange, 'a');
    element.remove();
    await putBack(element);
    expect(log).to.eql([]);
  });

  it('runs for a change that was made while removed', async () => {
    const element = await mountHook(useOnChange, 'a');
    element.remove();
    element.input = 'b';
    await putBack(element);
    expect(log).to.eql(['start b']);
  });

  it('starts again after a return if it was running', async () => {
    const element = await mountHook(useOnChange, 'a');
    element.input = 'b';
    await element.updateComplete;
    element.remove();
    await putBack(element);
    expect(log).to.eql(['start b', 'end b', 'start b']);
  });
});
