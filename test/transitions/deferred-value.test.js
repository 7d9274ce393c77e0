import { expect } from '@open-wc/testing';
import { flushSync, startTransition, useDeferredValue, useState } from 'hook-element';
import { mount } from '../support/elements.js';
import { deferred } from '../support/promises.js';
import { act } from '../support/show.js';

async function mountLagging(...initialValue) {
  const lagging = { seen: [] };
  lagging.element = await mount(() => {
    let text;
    [text, lagging.setText] = useState('a');
    lagging.seen.push(`${text} ${useDeferredValue(text, ...initialValue)}`);
  });
  return lagging;
}

describe('useDeferredValue', () => {
  it('starts with the value, then lags by one render', async () => {
    const { setText, seen } = await mountLagging();
    await act(() => setText('b'));
    expect(seen).to.eql(['a a', 'b a', 'b b']);
  });

  it('starts with the initial value, if there is one', async () => {
    expect((await mountLagging(null)).seen).to.eql(['a null', 'a a']);
  });

  it('does not lag in the render of a transition', async () => {
    const { setText, seen } = await mountLagging();
    await act(() => startTransition(() => setText('b')));
    expect(seen).to.eql(['a a', 'b b']);
  });

  it('never shows a value that was taken back', async () => {
    const { setText, seen } = await mountLagging();
    flushSync(() => setText('b'));
    await act(() => setText('a'));
    expect(seen.filter((entry) => entry.endsWith('b'))).to.eql([]);
  });

  it('does not wait for an action elsewhere', async () => {
    const { setText, seen } = await mountLagging();
    const gate = deferred();
    startTransition(() => gate.promise);
    await act(() => setText('b')).finally(gate.resolve);
    expect(seen.at(-1)).to.equal('b b');
  });

  it('catches up after removal and return', async () => {
    const { element, setText, seen } = await mountLagging();
    const parent = element.parentNode;
    flushSync(() => setText('b'));
    await act(() => element.remove());
    await act(() => parent.append(element));
    expect(seen.at(-1)).to.equal('b b');
  });

  it('comes to rest on an object that each render makes anew', async () => {
    let renders = 0;
    const element = await mount(() => void useDeferredValue({ render: ++renders }));
    await act(() => element.requestUpdate());
    expect(renders).to.equal(3);
  });
});
