import { expect } from '@open-wc/testing';
import { useEffect, useEffectEvent, useInsertionEffect } from 'hook-element';
import { HookTester } from 'hook-element/testing';

describe('useEffectEvent', () => {
  it('sees the latest render from an effect that does not run again', () => {
    const listeners = [];
    const tester = new HookTester(
      (theme) => {
        const onMessage = useEffectEvent((text) => `${text} in ${theme}`);
        useEffect(() => void listeners.push(onMessage), []);
      },
      { parameter: 'light' },
    );
    tester.update('dark');
    expect(listeners.map((listener) => listener('hi'))).to.eql(['hi in dark']);
  });

  it('is current for the earliest effects and cleanups of a render', () => {
    const seen = [];
    const tester = new HookTester(
      (value) => {
        useInsertionEffect(() => (note(), note));
        const note = useEffectEvent(() => seen.push(value));
      },
      { parameter: 1 },
    );
    tester.update(2);
    expect(seen).to.eql([1, 2, 2]);
  });

  it('does not take the closure of a render that throws', () => {
    const tester = new HookTester(
      (value) => {
        const read = useEffectEvent(() => value);
        if (value === 'bad') throw new Error(value);
        return read;
      },
      { parameter: 'good' },
    );
    expect(() => tester.update('bad')).to.throw('bad');
    expect(tester.value()).to.equal('good');
  });

  it('refuses a call while rendering', () => {
    expect(() => new HookTester(() => useEffectEvent(() => {})())).to.throw(
      /useEffectEvent.*rendering.*effect/,
    );
  });
});
