import { expect } from '@open-wc/testing';
import {
  formAction,
  hookScope,
  hookView,
  html,
  nothing,
  ref,
  useFormControl,
  useInternals,
  useRef,
  useState,
} from 'hook-element';
import { captureErrors } from '../support/capture.js';
import { mount, textOf } from '../support/elements.js';
import { act, create, place, show } from '../support/show.js';
import { litHost } from '../support/lit-host.js';

const options = {
  formAssociated: true,
  shadow: { delegatesFocus: true },
  properties: { off: Boolean },
};

function named(element) {
  element.setAttribute('name', 'word');
  return element;
}

const submitted = (form) => [...new FormData(form)].map((entry) => entry.join('=')).join('&');

const PLACES = {
  'an element': (body) =>
    create({ ...options, disableHooksRulesAssertion: true }, ({ off }) => (off ? nothing : body())),
  'a view': (body, view = hookView(body)) => create(options, ({ off }) => (off ? nothing : view())),
};

for (const [where, make] of Object.entries(PLACES)) {
  describe(`useFormControl in ${where}, in a real form`, () => {
    let element, page, form, word, state, submissions, restored;

    beforeEach(async () => {
      [submissions, restored] = [[], []];
      element = make(() => {
        const input = useRef();
        word = useState('start');
        state = useFormControl({
          value: word.value,
          validity: { valueMissing: !word.value },
          message: 'Type a word.',
          anchor: input,
          onReset: () => (word.value = 'start'),
          onRestore: (value, mode) => (restored.push(mode), (word.value = value)),
        });
        return html`<input ${ref(input)} ?disabled=${state.disabled}>`;
      });
      element.id = 'word';
      const onSubmit = (event) => (
        event.preventDefault(),
        submissions.push(submitted(event.target))
      );
      page = await show(
        html`<form @submit=${onSubmit}><label for="word">Word</label><fieldset>${named(element)}</fieldset></form><form></form>`,
      );
      form = page.querySelector('form');
    });

    const hasFocus = () => element.shadowRoot.activeElement?.localName === 'input';

    it('submits its latest value', async () => {
      form.requestSubmit();
      await act(() => (word.value = 'next'));
      form.requestSubmit();
      expect(submissions).to.eql(['word=start', 'word=next']);
    });

    it('keeps the form from submitting while it is invalid', async () => {
      let invalid = 0;
      element.addEventListener('invalid', () => invalid++);
      await act(() => (word.value = ''));
      form.requestSubmit();
      expect([
        submissions,
        invalid,
        element.matches(':invalid'),
        element.validity.valueMissing,
        element.validationMessage,
      ]).to.eql([[], 1, true, true, 'Type a word.']);
      expect([element.checkValidity(), element.reportValidity(), hasFocus()]).to.eql([
        false,
        false,
        true,
      ]);
      await act(() => (word.value = 'ok'));
      expect([
        element.checkValidity(),
        element.reportValidity(),
        form.checkValidity(),
        element.validationMessage,
      ]).to.eql([true, true, true, '']);
    });

    it('has its first value again as soon as the form is reset', async () => {
      await act(() => (word.value = 'next'));
      form.reset();
      expect(submitted(form)).to.equal('word=start');
    });

    it('obeys a disabled fieldset, and its own attribute', async () => {
      await act(() => (word.value = ''));
      for (const target of [form.querySelector('fieldset'), element]) {
        await act(() => target.toggleAttribute('disabled'));
        expect([
          state.disabled,
          submitted(form),
          form.checkValidity(),
          element.willValidate,
        ]).to.eql([true, '', true, false]);
        await act(() => target.toggleAttribute('disabled'));
        expect([state.disabled, submitted(form), form.checkValidity()]).to.eql([
          false,
          'word=',
          false,
        ]);
      }
    });

    it('is labelled, and focused by its label', () => {
      form.querySelector('label').click();
      expect([[...element.labels].map(textOf), hasFocus()]).to.eql([['Word'], true]);
    });

    it('follows its form', async () => {
      const other = page.querySelectorAll('form')[1];
      expect([state.form === form, element.form === form]).to.eql([true, true]);
      await act(() => other.append(element));
      expect([state.form === other, submitted(other)]).to.eql([true, 'word=start']);
      await act(() => page.append(element));
      expect([state.form, element.form].map(String)).to.eql(['null', 'null']);
    });

    it('takes a restored state once', async () => {
      await act(() => element.formStateRestoreCallback('saved', 'restore'));
      await act(() => element.requestUpdate());
      expect([submitted(form), restored]).to.eql(['word=saved', ['restore']]);
    });

    it('keeps its value in a form that is removed', () => {
      form.remove();
      expect(submitted(form)).to.equal('word=start');
    });

    it('submits nothing and is valid once the hook is gone', async () => {
      await act(() => (word.value = ''));
      await act(() => (element.off = true));
      expect([submitted(form), form.checkValidity()]).to.eql(['', true]);
    });
  });
}

describe('useFormControl', () => {
  async function formWith(body) {
    const element = named(create(options, body));
    return [(await show(html`<form>${element}</form>`)).querySelector('form'), element];
  }

  it('submits numbers, files and several entries, and nothing for null or undefined', async () => {
    const entries = new FormData();
    entries.append('from', 'a');
    entries.append('to', 'b');
    const results = [];
    for (const value of [0, new File([], 'a.txt'), entries, null, undefined]) {
      const [form] = await formWith(() => void useFormControl({ value }));
      form.reset();
      results.push(submitted(form));
    }
    expect(results).to.eql(['word=0', 'word=[object File]', 'from=a&to=b', '', '']);
  });

  it('has a message of its own, and takes an input’s validity and the input as its anchor', async () => {
    const input = Object.assign(document.createElement('input'), { required: true });
    const [, element] = await formWith(
      () => (useFormControl({ value: '', validity: input.validity, anchor: input }), input),
    );
    expect([element.validity.valueMissing, element.validationMessage.length > 0]).to.eql([
      true,
      true,
    ]);
  });

  it('shares its internals with useInternals', async () => {
    const [, element] = await formWith(
      () => `${useInternals().form === useFormControl({ value: '' }).form}`,
    );
    expect(textOf(element)).to.equal('true');
  });

  it('leaves a member that the element declares alone', async () => {
    const element = await mount(
      { formAssociated: true, properties: { labels: { type: String, default: 'own' } } },
      () => void useFormControl({ value: '' }),
    );
    expect(element.labels).to.equal('own');
  });

  it('is reset after a form action', async () => {
    let word, sent;
    const element = named(
      create(options, () => {
        word = useState('typed');
        useFormControl({ value: word.value, onReset: () => (word.value = '') });
      }),
    );
    await show(html`<form ${formAction((data) => (sent = data.get('word')))}>${element}</form>`);
    await act(() => element.form.requestSubmit());
    expect([sent, submitted(element.form)]).to.eql(['typed', 'word=']);
  });

  it('names the lack of formAssociated', async () => {
    const errors = captureErrors();
    const body = () => useFormControl({ value: '' });
    const elements = [create(body), litHost(() => hookScope(body))];
    for (const [at, element] of elements.entries()) {
      await place(element);
      expect(errors[at].message)
        .to.contain(element.localName)
        .and.match(/useFormControl.*formAssociated/);
    }
  });
});
