import { expect } from '@open-wc/testing';
import {
  formAction,
  html,
  startTransition,
  suspense,
  use,
  useActionState,
  useFormStatus,
  hookScope,
  useOptimistic,
  useState,
  useTransition,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { mount, nextTask, textOf } from '../support/elements.js';
import { deferred } from '../support/promises.js';
import { act } from '../support/show.js';

describe('a guess whose action stores the saved value after an await', () => {
  async function mountThread() {
    const thread = {};
    thread.element = await mount(() => {
      const [saved, setSaved] = useState([]);
      const [shown, guess] = useOptimistic(saved, (list, text) => [...list, `${text}?`]);
      thread.send = (text, gate) =>
        act(() =>
          startTransition(async () => {
            guess(text);
            await gate.promise;
            setSaved((list) => [...list, text]);
          }),
        );
      return shown.join(' ');
    });
    return thread;
  }

  /** The text in the first frame after `gate` opens, which it does in the frame before. */
  async function firstPaintAfter(gate, element) {
    await new Promise((resolve) => requestAnimationFrame(() => resolve(gate.resolve())));
    await new Promise(requestAnimationFrame);
    return textOf(element);
  }

  it('is gone before anything can be painted', async () => {
    const [{ element, send }, gate] = [await mountThread(), deferred()];
    await send('hi', gate);
    gate.resolve();
    await nextTask();
    expect(textOf(element)).to.equal('hi');
  });

  const starters = {
    startTransition: (action) => () => startTransition(action),
    useActionState: (action) => useActionState(action)[1],
  };
  for (const [name, useStart] of Object.entries(starters)) {
    it(`is gone as soon where another state has the saved value, with ${name}`, async () => {
      const gate = deferred();
      let send;
      const element = await mount(() => {
        const [saved, setSaved] = useState('');
        const [unsaved, guess] = useOptimistic('');
        send = useStart(async () => (guess('hi?'), setSaved(await gate.promise)));
        return saved + unsaved;
      });
      await act(send);
      expect(textOf(element)).to.equal('hi?');
      gate.resolve('hi');
      await nextTask();
      expect(textOf(element)).to.equal('hi');
    });
  }

  it('stays for a paint if the action has waited for nothing', async () => {
    let send;
    const element = await mount(() => {
      const [saved, setSaved] = useState('old');
      const [shown, guess] = useOptimistic(saved);
      send = () => startTransition(async () => (guess('new?'), await setSaved('new')));
      return shown;
    });
    send();
    await new Promise(requestAnimationFrame);
    const painted = textOf(element);
    await settled();
    expect([painted, textOf(element)]).to.eql(['new?', 'new']);
  });

  it('is not painted beside it while another action runs, whose guess stays', async () => {
    const [{ element, send }, first, second] = [await mountThread(), deferred(), deferred()];
    await send('a', first);
    await send('b', second);
    const between = await firstPaintAfter(first, element);
    expect([between, await firstPaintAfter(second, element)]).to.eql(['a b?', 'a b']);
    await settled();
  });

  it('is never rendered beside it under a boundary either', async () => {
    const [gate, seen] = [deferred(), new Set()];
    let send;
    await mount(() => {
      const [saved, setSaved] = useState([]);
      const [shown, guess] = useOptimistic(saved, (list, text) => [...list, `${text}?`]);
      send = () => startTransition(() => (guess('hi'), setSaved(['hi']), gate.promise));
      seen.add(shown.join(' '));
      return suspense('', '');
    });
    await act(send);
    await act(gate.resolve);
    expect([...seen]).to.eql(['', 'hi?', 'hi']);
  });
});

describe('what was typed into a form', () => {
  const refuse = () => Promise.reject(new Error('offline'));

  async function submitWith(useAction) {
    const element = await mount(
      () => html`<form ${formAction(useAction())}><input name="note"></form>`,
    );
    const form = element.shadowRoot.querySelector('form');
    form.note.value = 'typed';
    await act(() => form.requestSubmit());
    return form;
  }

  const failures = {
    'useActionState rejects': () => useActionState(refuse, '')[1],
    'useActionState throws': () => useActionState(() => JSON.parse('{'), '')[1],
    'useActionState is dispatched after an await': () => {
      const [, dispatch] = useActionState(refuse, '');
      return async () => dispatch(await null);
    },
    'a transition that its action starts fails': () => {
      const [, start] = useTransition();
      return () => start(refuse);
    },
  };
  for (const [how, useAction] of Object.entries(failures)) {
    it(`stays when ${how}`, async () => {
      const errors = captureErrors();
      const form = await submitWith(useAction);
      expect([form.note.value, errors.length]).to.eql(['typed', 1]);
    });
  }

  it('stays when its action is dropped from the queue behind one that fails', async () => {
    captureErrors();
    const gate = deferred();
    const form = await submitWith(() => {
      const [, dispatch] = useActionState(() => gate.promise, '');
      useState(() => queueMicrotask(dispatch));
      return dispatch;
    });
    await act(() => gate.reject(new Error('offline')));
    expect(form.note.value).to.equal('typed');
  });

  it('is reset although another form, or an unrelated transition, fails meanwhile', async () => {
    captureErrors();
    const gate = deferred();
    const form = await submitWith(() => () => gate.promise);
    const other = await submitWith(() => useActionState(refuse, '')[1]);
    await act(() => startTransition(refuse));
    await act(gate.resolve);
    expect([form.note.value, other.note.value]).to.eql(['', 'typed']);
  });

  it('stays, with the status pending, until the content that the action asked for shows', async () => {
    const gate = deferred();
    const element = await mount(() => {
      const [promise, setPromise] = useState(() => Promise.resolve('old'));
      const status = hookScope(() => (useFormStatus().pending ? 'busy ' : ''));
      return html`<form ${formAction(() => setPromise(gate.promise))}><input name="note">${status}</form>${suspense('wait', () => use(promise))}`;
    });
    const form = element.shadowRoot.querySelector('form');
    form.note.value = 'typed';
    await act(() => form.requestSubmit());
    expect([textOf(element), form.note.value]).to.eql(['busy old', 'typed']);
    await act(() => gate.resolve('new'));
    expect([textOf(element), form.note.value]).to.eql(['new', '']);
  });
});
