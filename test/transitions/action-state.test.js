import { expect } from '@open-wc/testing';
import { errorBoundary, startTransition, useActionState, useState } from 'hook-element';
import { HookTester } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { mount, textOf } from '../support/elements.js';
import { deferred } from '../support/promises.js';
import { act, show } from '../support/show.js';

/** Each payload is the action to run. `seen` marks pending renders with an ellipsis. */
async function mountRunner() {
  const runner = { seen: [] };
  runner.element = await mount(() => {
    const [state, dispatch, isPending] = useActionState((previous, run) => run(previous), '>');
    const [note, setNote] = useState('');
    Object.assign(runner, { dispatch, setNote }).seen.push(state + note + (isPending ? '…' : ''));
  });
  return runner;
}

const append = (letter) => (previous) => previous + letter;
const appendAfter = (gate, letter) => (previous) => gate.promise.then(() => previous + letter);

describe('useActionState', () => {
  it('is pending until the result is shown, with a stable dispatch', async () => {
    const runner = await mountRunner();
    const { dispatch, seen } = runner;
    const gate = deferred();
    await act(() => startTransition(() => dispatch(appendAfter(gate, 'a'))));
    await act(gate.resolve);
    expect([seen, runner.dispatch]).to.eql([['>', '>…', '>a'], dispatch]);
  });

  it('gives each synchronous action the result of the one before', async () => {
    const { dispatch, seen } = await mountRunner();
    await act(() => [...'abc'].forEach((letter) => dispatch(append(letter))));
    expect(seen.at(-1)).to.equal('>abc');
  });

  it('runs overlapping actions one after the other, and shows the last result', async () => {
    const { dispatch, seen } = await mountRunner();
    const gates = [deferred(), deferred()];
    await act(() =>
      [appendAfter(gates[0], 'a'), append('b'), appendAfter(gates[1], 'c')].forEach((run) =>
        dispatch(run),
      ),
    );
    await act(gates[1].resolve);
    await act(gates[0].resolve);
    expect(seen).to.eql(['>', '>…', '>abc']);
  });

  it('queues an action that another dispatches', async () => {
    const { dispatch, seen } = await mountRunner();
    await act(() => dispatch((previous) => (dispatch(append('b')), `${previous}a`)));
    await act(() => dispatch(async (previous) => (dispatch(append('d')), `${previous}c`)));
    expect(seen.at(-1)).to.equal('>abcd');
  });

  it('runs a queued action as a transition too', async () => {
    const { dispatch, setNote, seen } = await mountRunner();
    const gates = [deferred(), deferred()];
    dispatch(appendAfter(gates[0], 'a'));
    dispatch((previous) => (setNote('!'), appendAfter(gates[1], 'b')(previous)));
    for (const gate of gates) await act(gate.resolve);
    expect(seen).to.eql(['>', '>…', '>ab!']);
  });

  it('calls the action of the latest render, and keeps a function as state', async () => {
    let state, dispatch;
    const element = await mount({ properties: { word: String } }, ({ word }) => {
      [state, dispatch] = useActionState(
        () => () => word,
        () => 'initial',
      );
    });
    expect(state()).to.equal('initial');
    await act(() => (element.word = 'latest'));
    await act(dispatch);
    expect(state()).to.equal('latest');
  });

  it('reports an error once, drops the actions behind it, and takes new ones', async () => {
    const errors = captureErrors();
    const { dispatch, seen } = await mountRunner();
    const gate = deferred();
    for (const run of [appendAfter(gate, 'a'), () => JSON.parse('{'), append('x'), append('y')])
      dispatch(run);
    await act(gate.resolve);
    expect([seen.at(-1), errors.length]).to.eql(['>a', 1]);
    await act(() => dispatch(() => (dispatch(append('z')), JSON.parse('{'))));
    await act(() => dispatch(append('b')));
    expect([seen.at(-1), errors.length]).to.eql(['>ab', 2]);
  });

  it('names an action that is no function', () => {
    expect(() => new HookTester(() => useActionState(0, () => 1))).to.throw(
      /useActionState.*function/,
    );
  });

  it('gives an error to the nearest boundary', async () => {
    let dispatch;
    const page = await show(
      errorBoundary(
        String,
        () => void ([, dispatch] = useActionState(() => Promise.reject('refused'), 0)),
      ),
    );
    await act(dispatch);
    expect(textOf(page)).to.equal('refused');
  });

  it('keeps a result that arrives while the element is removed', async () => {
    const { element, dispatch, seen } = await mountRunner();
    const [parent, gate] = [element.parentNode, deferred()];
    await act(() => dispatch(appendAfter(gate, 'a')));
    element.remove();
    await act(gate.resolve);
    await act(() => parent.append(element));
    expect(seen).to.eql(['>', '>…', '>a']);
  });
});
