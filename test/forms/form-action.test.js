import { expect } from '@open-wc/testing';
import {
  bind,
  errorBoundary,
  formAction,
  hookScope,
  hookView,
  html,
  nothing,
  repeat,
  useActionState,
  useFormStatus,
  useOptimistic,
  useState,
} from 'hook-element';
import { HookTester } from 'hook-element/testing';
import { keyed as litKeyed } from 'lit/directives/keyed.js';
import { repeat as litRepeat } from 'lit/directives/repeat.js';
import { captureErrors } from '../support/capture.js';
import { container, mount, textOf } from '../support/elements.js';
import { deferred } from '../support/promises.js';
import { act, create, show } from '../support/show.js';

const IDLE = { pending: false, data: null, method: null, action: null };
const status = hookView(() => (useFormStatus().pending ? 'busy ' : 'idle '));
const formIn = (root) => (root.shadowRoot ?? root).querySelector('form');
const submit = (form, submitter) => act(() => form.requestSubmit(submitter));

/** Says whether the browser would have sent the form itself, and keeps it from doing so. */
function submitsNatively(form, submitter) {
  let isNative;
  const stop = (event) => ((isNative = !event.defaultPrevented), event.preventDefault());
  form.getRootNode().addEventListener('submit', stop, { once: true });
  form.requestSubmit(submitter);
  return isNative;
}

describe('formAction', () => {
  it('calls the latest action with the fields and the submitter, in place of a navigation', async () => {
    const calls = [];
    const content = (label) =>
      html`<form ${formAction((data) => calls.push([label, ...data]))}><input name="title" value="Hi"><button name="intent" value="save"></button></form>`;
    const form = formIn(await show(content('new'), await show(content('old'))));
    expect(submitsNatively(form, form.querySelector('button'))).to.equal(false);
    expect(calls).to.eql([['new', ['title', 'Hi'], ['intent', 'save']]]);
  });

  it('leaves a button with a formaction URL to the browser', async () => {
    let calls = 0;
    const form = formIn(
      await show(
        html`<form ${formAction(() => calls++)}><button formaction="/api/echo"></button></form>`,
      ),
    );
    expect([submitsNatively(form, form.querySelector('button')), calls]).to.eql([true, 0]);
  });

  it('does not run for an invalid form, or a submit that a listener prevents', async () => {
    let calls = 0;
    const action = () => calls++;
    const page = await show(
      html`<form ${formAction(action)}><input required></form><form ${formAction(action)} @submit=${(event) => event.preventDefault()}></form>`,
    );
    for (const form of page.querySelectorAll('form')) await submit(form);
    expect(calls).to.equal(0);
  });

  it('does not take a submit event that a child fires', async () => {
    let calls = 0;
    const page = await show(html`<form ${formAction(() => calls++)}><p></p></form>`);
    page.querySelector('p').dispatchEvent(new CustomEvent('submit', { bubbles: true }));
    expect(calls).to.equal(0);
  });

  it('resets the fields when the action has ended, except the bound ones', async () => {
    const gate = deferred();
    const form = formIn(
      await mount(
        () =>
          html`<form ${formAction(() => gate.promise)}><input name="reset" value="default"><input ${bind(useState('bound'))}></form>`,
      ),
    );
    const values = () => [...form.elements].map((input) => input.value);
    form.elements[0].value = 'typed';
    await submit(form);
    const during = values();
    await act(gate.resolve);
    await new Promise(requestAnimationFrame);
    expect([during, values()]).to.eql([
      ['typed', 'bound'],
      ['default', 'bound'],
    ]);
  });

  it('resets to the default that the action’s result gives', async () => {
    const form = formIn(
      await mount(() => {
        const [saved, save] = useActionState(async (_, data) => data.get('name').toUpperCase(), '');
        return html`<form ${formAction(save)}><input name="name" value=${saved}></form>`;
      }),
    );
    form.elements[0].value = 'ada';
    await submit(form);
    expect(form.elements[0].value).to.equal('ADA');
  });

  it('reports an error, keeps what was typed, and can be submitted again', async () => {
    const errors = captureErrors();
    const action = async (data) => JSON.parse(data.get('json'));
    const form = formIn(
      await show(html`<form ${formAction(action)}><input name="json">${status()}</form>`),
    );
    form.elements.json.value = '{';
    await submit(form);
    expect([errors.length, form.elements.json.value, textOf(form)]).to.eql([1, '{', 'idle']);
    form.elements.json.value = '{}';
    await submit(form);
    expect([errors.length, form.elements.json.value]).to.eql([1, '']);
  });

  it('gives an error to the nearest boundary, through a shadow root', async () => {
    const element = create(
      () => html`<form ${formAction(() => Promise.reject('refused'))}></form>`,
    );
    const page = await show(errorBoundary(String, element));
    await submit(formIn(element));
    expect(textOf(page)).to.equal('refused');
  });

  it('is an action for useOptimistic', async () => {
    const gate = deferred();
    const element = await mount(() => {
      const [text, guess] = useOptimistic('real');
      return html`<form ${formAction(() => (guess('guess'), gate.promise))}>${text}</form>`;
    });
    await submit(formIn(element));
    const during = textOf(element);
    await act(gate.resolve);
    expect([during, textOf(element)]).to.eql(['guess', 'real']);
  });

  it('lets go of a form when it is taken off', async () => {
    const content = (isOn) => html`<form ${isOn ? formAction(() => {}) : nothing}></form>`;
    const page = await show(content(false), await show(content(true)));
    expect(submitsNatively(formIn(page))).to.equal(true);
  });

  const replacements = {
    text: () => 'text',
    'another template': () => html`<p></p>`,
    'a view': () => status(),
    'an array': () => [html`<p></p>`],
    'an empty array': () => [],
    'a repeat': () => repeat([1], String),
    'another key': () => litKeyed(2, 'text'),
  };
  const places = {
    'a template': (form) => form,
    'a view': (form) => hookScope(() => form),
    'an array': (form) => [form],
    'a repeat': (form) => repeat([1, 2], String, () => form),
    'lit’s repeat': (form) => litRepeat([1, 2], String, () => form),
    'lit’s keyed': (form) => litKeyed(1, form),
  };
  for (const [name, around] of Object.entries(places)) {
    it(`lets go of a form in ${name}, whatever replaces that`, async () => {
      for (const [other, replacement] of Object.entries(replacements)) {
        const page = await show(around(html`<form ${formAction(() => {})}></form>`));
        const form = formIn(page);
        expect(submitsNatively(form)).to.equal(false);
        await show(replacement(), page);
        container().append(form);
        expect(submitsNatively(form), other).to.equal(true);
      }
    });
  }

  it('works after removal and return, also in mid-action', async () => {
    const gates = [];
    const action = () => (gates.push(deferred()), gates.at(-1).promise);
    const element = await mount(() => html`<form ${formAction(action)}>${status()}</form>`);
    const parent = element.parentNode;
    await submit(formIn(element));
    element.remove();
    await act(() => parent.append(element));
    const seen = [textOf(element)];
    await act(gates[0].resolve);
    seen.push(textOf(element));
    await submit(formIn(element));
    seen.push(textOf(element));
    await act(gates[1].resolve);
    expect([seen, gates.length]).to.eql([['busy', 'idle', 'busy'], 2]);
  });

  it('names a wrong place or a wrong argument', async () => {
    const misuses = [
      html`<div ${formAction(String)}></div>`,
      html`<form action=${formAction(String)}></form>`,
      html`<form ${formAction('/url')}></form>`,
    ];
    const messages = await Promise.all(
      misuses.map((content) => show(content, container()).catch((error) => error.message)),
    );
    expect(messages[0]).to.match(/formAction.*<form/);
    expect(messages[1]).to.match(/formAction.*<form/);
    expect(messages[2]).to.match(/formAction.*function/);
  });
});

describe('useFormStatus', () => {
  it('is idle outside a form', () => {
    expect(new HookTester(useFormStatus).value).to.eql(IDLE);
  });

  it('gives the submission through shadow roots, until it ends', async () => {
    const [gate, seen] = [deferred(), []];
    const action = () => gate.promise;
    const button = create(() => void seen.push(useFormStatus()));
    const form = formIn(
      await show(
        html`<form method="POST" ${formAction(action)}><input name="method" value="card">${create(() => button)}</form>`,
      ),
    );
    await submit(form);
    await act(gate.resolve);
    expect(seen.map((it) => ({ ...it, data: it.data && [...it.data] }))).to.eql([
      IDLE,
      { pending: true, data: [['method', 'card']], method: 'post', action },
      IDLE,
    ]);
  });

  it('gives "get" for a missing or unknown method', async () => {
    const methods = [];
    const view = hookView(() => void methods.push(useFormStatus().method));
    const page = await show(
      html`<form ${formAction(String)}>${view()}</form><form method="fetch" ${formAction(String)}>${view()}</form>`,
    );
    for (const form of page.querySelectorAll('form')) await submit(form);
    expect(methods.filter(Boolean)).to.eql(['get', 'get']);
  });

  it('is not told of a form that its own scope renders, or of another form', async () => {
    const gate = deferred();
    const element = await mount(
      () =>
        html`${useFormStatus().pending} <form ${formAction(() => gate.promise)}>${status()}</form><form ${formAction(String)}>${status()}</form>`,
    );
    await submit(formIn(element));
    const during = textOf(element);
    await act(gate.resolve);
    expect(during).to.equal('false busy idle');
  });

  it('stays pending until the last of overlapping submissions has ended', async () => {
    const gates = [deferred(), deferred()];
    const waiting = [...gates];
    const form = formIn(
      await show(html`<form ${formAction(() => waiting.shift().promise)}>${status()}</form>`),
    );
    await submit(form);
    await submit(form);
    await act(gates[0].resolve);
    const between = textOf(form);
    await act(gates[1].resolve);
    expect([between, textOf(form)]).to.eql(['busy', 'idle']);
  });
});
