import { expect } from '@open-wc/testing';
import { useCallback, useMemo } from 'hook-element';
import { captureErrors } from '../support/capture.js';
import { probeHook } from '../support/probe.js';

describe('useMemo', () => {
  it('gives the same value until a dependency changes, and remembers only the last', async () => {
    let calls = 0;
    const probe = await probeHook((key) => useMemo(() => `${key}${++calls}`, [key]), 'a');
    for (const key of ['a', 'b', 'a']) await probe.update(key);
    expect(probe.values).to.eql(['a1', 'a1', 'b2', 'a3']);
  });

  it('remembers undefined, and passes no arguments', async () => {
    const calls = [];
    const probe = await probeHook(() => useMemo((...args) => void calls.push(args), []));
    await probe.update();
    expect(calls).to.eql([[]]);
  });

  it('tries again after make threw, and never gives the old value for new inputs', async () => {
    const errors = captureErrors();
    const probe = await probeHook((text) => useMemo(() => JSON.parse(text), [text]), '1');
    for (const text of ['{', '{', '2']) await probe.update(text);
    expect([probe.values, errors.length]).to.eql([[1, 2], 2]);
  });
});

describe('useCallback', () => {
  it("keeps a function, uncalled, until a dependency changes, then takes that render's", async () => {
    let calls = 0;
    const probe = await probeHook((text) => useCallback(() => (calls++, text), [text[0]]), 'a1');
    for (const text of ['a2', 'b3']) await probe.update(text);
    expect(calls).to.equal(0);
    expect(probe.values[1]).to.equal(probe.values[0]);
    expect(probe.values.map((callback) => callback())).to.eql(['a1', 'a1', 'b3']);
  });
});
