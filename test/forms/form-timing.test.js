import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import {
  bind,
  html,
  nothing,
  ref,
  useEffect,
  useEvent,
  useFormControl,
  useLayoutEffect,
  useProperty,
  useRef,
  useState,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { container, defineTag, mount, nextTask, textOf } from '../support/elements.js';
import { isChromium } from '../support/engine.js';
import { act } from '../support/show.js';

const dataOf = (form) => String(new URLSearchParams(new FormData(form)));

/** Gives a form with `before`, a control and `after`, and the data of each of its submissions. */
async function formWith(body, { before = '', after = '', ...options } = {}) {
  const tag = defineTag(
    { formAssociated: true, properties: { value: { default: '' } }, ...options },
    body,
  );
  const page = container();
  page.innerHTML = `<form>${before}<${tag} name="a"></${tag}>${after}</form>`;
  const form = page.firstChild;
  const sent = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(dataOf(form) + (event.submitter ? ` by ${event.submitter.id}` : ''));
  });
  await settled();
  const control = form.querySelector(tag);
  return { form, control, sent, input: control.renderRoot.querySelector('input') };
}

const required = ({ value }) => void useFormControl({ value, validity: { valueMissing: !value } });

describe('a form, straight after a write to its control,', () => {
  it('has the value and the validity in the control’s events', async () => {
    let setValue, setExtra, change;
    const { form, control } = await formWith((host) => {
      const [value, extra] = [useProperty(host, 'value'), useState('')];
      [setValue, setExtra, change] = [value[1], extra[1], useEvent('change')];
      required({ value: value.value + extra.value });
    });
    const seen = [];
    const look = () => seen.push([dataOf(form), control.matches(':valid')]);
    control.addEventListener('value-changed', look);
    form.addEventListener('change', look);
    setValue('x');
    setExtra('y');
    change();
    expect(seen).to.eql([
      ['a=x', true],
      ['a=xy', true],
    ]);
  });

  it('is not flushed by the events of other elements', async () => {
    let count, fire;
    const element = await mount(() => ((fire = useEvent('change')), (count = useState(0)).value));
    count.value = 1;
    fire();
    expect(textOf(element)).to.equal('0');
  });

  const submissions = {
    requestSubmit: (form) => form.requestSubmit(),
    'a click on its button': (form) => form.querySelector('b').click(),
  };
  for (const [name, submit] of Object.entries(submissions)) {
    it(`validates and sends the new value in ${name}`, async () => {
      const { form, control, sent } = await formWith(required, {
        after: '<button id="go"><b></b></button>',
      });
      control.addEventListener(
        'invalid',
        (event) => (event.preventDefault(), sent.push('invalid')),
      );
      for (const value of ['x', '', 'y']) {
        control.value = value;
        submit(form);
      }
      expect(sent.map((entry) => entry.split(' ')[0])).to.eql(['a=x', 'invalid', 'a=y']);
    });
  }

  it('sends what a click handler of its button wrote', async () => {
    const { form, control, sent } = await formWith(required, {
      after: '<button id="go"></button>',
    });
    form.lastChild.onclick = () => (control.value = 'x');
    form.lastChild.click();
    expect(sent).to.eql(['a=x by go']);
  });

  it('sends the new value in submit(), and in a call by prototype', async () => {
    const { form, control, sent } = await formWith(required);
    // This method goes to no other page, and Firefox throws for it outside a dialog.
    form.method = 'dialog';
    await act(() => container().appendChild(document.createElement('dialog')).append(form));
    control.value = 'x';
    form.submit();
    const afterSubmit = dataOf(form);
    control.value = 'y';
    HTMLFormElement.prototype.requestSubmit.call(form);
    expect([afterSubmit, sent]).to.eql(['a=x', ['a=y']]);
  });

  it('is still a form, whose fields hide its methods', async () => {
    const { form } = await formWith(required, { after: '<input name="submit">' });
    expect([form.constructor === HTMLFormElement, form.submit.localName]).to.eql([true, 'input']);
  });

  it('has the old value in new FormData, until the flush', async () => {
    const { form, control } = await formWith(required);
    control.value = 'x';
    const stale = dataOf(form);
    await control.updateComplete;
    expect([stale, dataOf(form)]).to.eql(['a=', 'a=x']);
  });
});

describe('a control, unlike an input,', () => {
  for (const useSomeEffect of [useLayoutEffect, useEffect]) {
    it(`has its old value in the ${useSomeEffect === useEffect ? 'passive' : 'layout'} effect that wrote`, async () => {
      const { form, control } = await formWith(required);
      const seen = [];
      const look = () => seen.push([control.checkValidity(), dataOf(form)]);
      await mount(() =>
        useSomeEffect(() => {
          control.value = 'x';
          look();
          control.updateComplete.then(look);
        }, []),
      );
      await nextTask();
      expect(seen).to.eql([
        [false, 'a='],
        [true, 'a=x'],
      ]);
    });
  }

  it('keeps what it last had while its form is outside the page', async () => {
    const { form, control } = await formWith(required);
    await act(() => (control.value = 'x'));
    form.remove();
    await act(() => (control.value = 'y'));
    const outside = dataOf(form);
    await act(() => container().append(form));
    expect([outside, dataOf(form)]).to.eql(['a=x', 'a=y']);
  });

  it('does not keep Enter in a native input from submitting a form with no button', async function () {
    if (!isChromium) this.skip();
    const body = () => (useFormControl({ value: '', submitOnEnter: true }), html`<input>`);
    const { form, sent } = await formWith(body, { before: '<input>' });
    form.firstChild.focus();
    await sendKeys({ press: 'Enter' });
    expect(sent).to.eql(['a=']);
  });
});

describe('validity from an inner field', () => {
  const withField = (template, options) => (host) => {
    const field = useRef();
    useFormControl({ value: '', validity: field, ...options });
    return template(ref(field), host);
  };

  it('has its flags and its message, and points at it', async () => {
    const { control, input } = await formWith(
      withField((field) => html`<input required ${field}>`),
    );
    expect([control.validity.valueMissing, control.validationMessage]).to.eql([
      true,
      input.validationMessage,
    ]);
    control.reportValidity();
    expect(control.shadowRoot.activeElement === input).to.equal(true);
  });

  it('lets a message of its own win', async () => {
    const { control } = await formWith(
      withField((field) => html`<input required ${field}>`, { message: 'Own' }),
    );
    expect(control.validationMessage).to.equal('Own');
  });

  it('follows an edit that causes no render', async () => {
    const { control, input } = await formWith(
      withField((field) => html`<input required ${field}>`),
    );
    input.value = 'x';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    expect(control.matches(':valid')).to.equal(true);
  });

  it('is valid while the field is read-only or absent', async () => {
    const { control } = await formWith(
      withField((field, { value }) =>
        value === 'absent'
          ? nothing
          : html`<input value="x" pattern="y" ?readonly=${!!value} ${field}>`,
      ),
    );
    const seen = [];
    for (const value of ['', 'read-only', 'absent']) {
      control.value = value;
      seen.push(control.checkValidity());
    }
    expect(seen).to.eql([false, true, true]);
  });
});

describe('submitOnEnter', () => {
  const field =
    (template = (bound) => html`<input ${bound}>`) =>
    (host) => {
      const value = useProperty(host, 'value');
      useFormControl({ value: value.value, submitOnEnter: value.value !== 'off' });
      return template(bind(value), value);
    };

  async function pressEnter({ control, sent }) {
    const target = control.renderRoot.querySelector('input, textarea');
    target.focus();
    // The test runner can press keys in Chromium only.
    if (isChromium) await sendKeys({ press: 'Enter' });
    else {
      const init = { key: 'Enter', bubbles: true, composed: true, cancelable: true };
      if (target.dispatchEvent(new KeyboardEvent('keydown', init)))
        target.dispatchEvent(new KeyboardEvent('keypress', init));
      target.dispatchEvent(new KeyboardEvent('keyup', init));
    }
    await nextTask();
    return sent;
  }

  const forms = {
    'clicks the first submit button': [
      { after: '<button type="button"></button><input type="image" id="first"><button></button>' },
      ['a= by first'],
    ],
    'does nothing if that button is disabled': [
      { after: '<button disabled></button><button></button>' },
      [],
    ],
    'submits a form without a button': [{ after: '<input type="checkbox">' }, ['a=']],
    'does not if it has another text input': [{ before: '<input type="email">' }, []],
  };
  for (const [name, [markup, expected]] of Object.entries(forms)) {
    it(name, async () => {
      expect(await pressEnter(await formWith(field(), markup))).to.eql(expected);
    });
  }

  it('counts another such control as a text input', async () => {
    const page = await formWith(field());
    await act(() => page.form.append(page.control.cloneNode()));
    expect(await pressEnter(page)).to.eql([]);
  });

  for (const type of ['keydown', 'keypress']) {
    it(`is prevented by a listener for ${type} above it`, async () => {
      const page = await formWith(field());
      page.form.addEventListener(type, (event) => event.preventDefault());
      expect(await pressEnter(page)).to.eql([]);
    });
  }

  it('leaves a textarea and a checkbox alone', async () => {
    for (const template of [html`<textarea></textarea>`, html`<input type="checkbox">`]) {
      expect(await pressEnter(await formWith(field(() => template)))).to.eql([]);
    }
  });

  it('follows the option', async () => {
    const page = await formWith(field());
    await act(() => (page.control.value = 'off'));
    await pressEnter(page);
    await act(() => (page.control.value = 'on'));
    expect(await pressEnter(page)).to.eql(['a=on']);
  });

  it('submits once without a shadow root, where the browser does it', async function () {
    if (!isChromium) this.skip();
    expect(await pressEnter(await formWith(field(), { shadow: false }))).to.eql(['a=']);
  });

  it('sends a value that is taken on change', async function () {
    if (!isChromium) this.skip();
    const page = await formWith(
      field((_, value) => html`<input @change=${({ target }) => (value.value = target.value)}>`),
    );
    page.input.focus();
    await sendKeys({ type: 'x' });
    expect(await pressEnter(page)).to.eql(['a=x']);
  });
});

describe('useFormControl in a DOM without form-associated elements', () => {
  it('says that it cannot work there', async () => {
    const errors = captureErrors();
    const element = document.createElement(defineTag({ formAssociated: true }, required));
    element.attachInternals = () => ({});
    await act(() => container().append(element));
    expect(errors[0].message).to.match(/useFormControl.*cannot work here.*jsdom/);
  });
});
