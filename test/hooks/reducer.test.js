import { expect } from '@open-wc/testing';
import { useEffect, useReducer } from 'hook-element';
import { settled } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { container } from '../support/elements.js';
import { probeHook } from '../support/probe.js';

const append = (text, letter) => text + letter;
const shown = (probe) => probe.values.map(([state]) => state);

describe('useReducer', () => {
  it('starts from init(initialArg), called once', async () => {
    const calls = [];
    const probe = await probeHook(
      (seed) => useReducer(append, seed, (arg) => calls.push(arg)),
      'a',
    );
    await probe.update('b');
    expect([shown(probe), calls]).to.eql([[1, 1], ['a']]);
  });

  it('takes a function as the initial state without calling it', async () => {
    expect((await probeHook(() => useReducer(append, Math.max))).value[0]).to.equal(Math.max);
  });

  it('reduces actions in order, each once, in one render, through a stable dispatch', async () => {
    const probe = await probeHook(() => useReducer(append, ''));
    const [, dispatch] = probe.value;
    ['a', 'b', 'b'].forEach(dispatch);
    await settled();
    await probe.update();
    expect(shown(probe)).to.eql(['', 'abb', 'abb']);
    expect(probe.value[1]).to.equal(dispatch);
  });

  it('uses the reducer of the render that takes the action', async () => {
    const probe = await probeHook((step) => useReducer((count) => count + step, 0), 0);
    probe.value[1]();
    await probe.update(10);
    expect(shown(probe)).to.eql([0, 10]);
  });

  it('runs no effect for an action that changes nothing, and does not keep it for later', async () => {
    let runs = 0;
    const probe = await probeHook((step) => {
      useEffect(() => void runs++);
      return useReducer((count) => count + step, 0);
    }, 0);
    probe.value[1]();
    await settled();
    expect(runs).to.equal(1);
    await probe.update(10);
    expect(probe.value[0]).to.equal(0);
  });

  it('keeps the actions of a removed element for its return', async () => {
    const probe = await probeHook(() => useReducer(append, ''));
    probe.value[1]('a');
    probe.element.remove();
    probe.value[1]('b');
    await settled();
    container().append(probe.element);
    await settled();
    expect(shown(probe)).to.eql(['', 'ab']);
  });

  it('takes an action that its own body dispatches', async () => {
    const probe = await probeHook(() => {
      const [text, dispatch] = useReducer(append, '');
      if (text.length < 2) dispatch('a');
      return text;
    });
    expect(probe.value).to.equal('aa');
  });

  it('reports a reducer that throws, and drops no other action', async () => {
    const errors = captureErrors();
    const probe = await probeHook(() => useReducer((text, next) => text + next.toUpperCase(), ''));
    ['a', null, 'b'].forEach(probe.value[1]);
    await settled();
    probe.value[1]('c');
    await settled();
    expect([probe.value[0], errors.length]).to.eql(['ABC', 1]);
  });

  it('applies an action once when the render that took it throws', async () => {
    captureErrors();
    const probe = await probeHook((isBroken) => {
      const pair = useReducer(append, '');
      if (isBroken) throw new Error('body');
      return pair;
    });
    probe.value[1]('a');
    await probe.update(true);
    await probe.update(false);
    expect(shown(probe)).to.eql(['', 'a']);
  });
});
