import { expect } from '@open-wc/testing';
import { startTransition, useOptimistic, useState } from 'hook-element';
import { HookTester } from 'hook-element/testing';
import { isDevelopment } from '../support/build.js';
import { captureErrors, captureWarnings } from '../support/capture.js';
import { mount } from '../support/elements.js';
import { deferred } from '../support/promises.js';
import { act } from '../support/show.js';

async function mountThread() {
  const thread = { seen: [] };
  thread.element = await mount(() => {
    const [messages, setMessages] = useState([]);
    const [shown, guess] = useOptimistic(messages, (list, text) => [...list, `${text}?`]);
    const receive = (text) => setMessages((list) => [...list, text]);
    const send = (text, gate) =>
      startTransition(async () => {
        guess(text);
        await gate.promise;
        startTransition(() => receive(text));
      });
    Object.assign(thread, { guess, receive, send }).seen.push(shown.join(' '));
  });
  return thread;
}

describe('useOptimistic', () => {
  it('shows the guess at once, and swaps it for the real state in one render', async () => {
    const warnings = captureWarnings();
    const thread = await mountThread();
    const { send, guess, seen } = thread;
    const gate = deferred();
    await act(() => send('hi', gate));
    await act(gate.resolve);
    expect([seen, thread.guess, warnings]).to.eql([['', 'hi?', 'hi'], guess, []]);
  });

  it('takes the guess back when the action fails', async () => {
    const errors = captureErrors();
    const { send, seen } = await mountThread();
    const gate = deferred();
    await act(() => send('hi', gate));
    await act(() => gate.reject(new Error('offline')));
    expect([seen, errors.length]).to.eql([['', 'hi?', ''], 1]);
  });

  it('applies the guess again to a state that changes meanwhile', async () => {
    const { send, receive, seen } = await mountThread();
    const gate = deferred();
    await act(() => send('mine', gate));
    await act(() => receive('theirs'));
    await act(gate.resolve);
    expect(seen).to.eql(['', 'mine?', 'theirs mine?', 'theirs mine']);
  });

  it('keeps the guesses of overlapping actions until the last has ended', async () => {
    const { send, seen } = await mountThread();
    const gates = [deferred(), deferred()];
    await act(() => send('a', gates[0]));
    await act(() => send('b', gates[1]));
    for (const gate of gates) await act(gate.resolve);
    expect(seen).to.eql(['', 'a?', 'a? b?', 'a b']);
  });

  it('takes a value or an updater without a reducer', async () => {
    const tester = new HookTester(() => useOptimistic(1));
    const [, set] = tester.value;
    await act(() => startTransition(() => (set(5), set((count) => count + 1))));
    expect(tester.valueHistory.map(([count]) => count)).to.eql([1, 5, 6, 1]);
  });

  it('undoes a guess outside an action, with a warning in development', async () => {
    const warnings = captureWarnings();
    const { element, guess, seen } = await mountThread();
    await act(() => guess('hi'));
    expect(seen).to.eql(['', 'hi?', '']);
    expect(
      warnings.map((text) => text.includes(element.localName) && text.includes('startTransition')),
    ).to.eql(isDevelopment ? [true] : []);
  });
});
