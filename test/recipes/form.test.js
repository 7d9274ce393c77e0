import { expect } from '@open-wc/testing';
import { bind, html } from 'hook-element';
import { useForm } from 'hook-element/recipes';
import { settled } from 'hook-element/testing';
import { mount, textOf } from '../support/elements.js';
import { mountHook, putBack, testHook } from './helpers.js';

const EMPTY = { name: '', age: 0 };
const validate = ({ name }) => ({ name: name ? undefined : 'Required' });
const useProfile = (initial = EMPTY) => useForm(initial, validate);
const ADA = { name: 'Ada', age: 36 };

describe('useForm', () => {
  let submitted;
  beforeEach(() => (submitted = []));
  const submit = (values) => submitted.push(values);

  it('has the errors of its values in every render, and marks what is written as touched', () => {
    const form = testHook(useProfile);
    expect(form.value).to.deep.include({
      values: EMPTY,
      errors: { name: 'Required' },
      touched: {},
    });
    form.value.field('age').value = 0;
    form.value.field('name').value = 'Ada';
    expect(form.value).to.deep.include({ errors: {}, touched: { name: true } });
    for (const { values, errors } of form.valueHistory)
      expect(!values.name).to.equal(!!errors.name);
    expect(EMPTY.name).to.equal('');
  });

  it('loses no update of one tick, and submits them all', async () => {
    const { result: form } = await mountHook(useProfile);
    form.field('name').value = 'Ada';
    form.field('age')[1]((age) => age + 35);
    form.field('age').value += 1;
    await form.handleSubmit(submit)();
    expect(submitted).to.eql([ADA]);
  });

  it('gives a new binding only for the field that changed, with the same setter', () => {
    const form = testHook(useProfile);
    const [name, age] = [form.value.field('name'), form.value.field('age')];
    name.value = 'Ada';
    expect(form.value.field('age')).to.equal(age);
    expect(form.value.field('name')).not.to.equal(name);
    expect([...form.value.field('name')]).to.have.ordered.members(['Ada', name[1]]);
  });

  it('touches every field and submits nothing while there is an error', async () => {
    const form = testHook(useProfile);
    await form.value.handleSubmit(submit)();
    expect([submitted, form.value.touched]).to.eql([[], { name: true, age: true }]);
    expect(form.valueHistory.some(({ isSubmitting }) => isSubmitting)).to.equal(false);
  });

  it('is submitting until the promise ends, and ignores a second submit until then', async () => {
    const form = testHook(() => useForm(ADA));
    const onSubmit = form.value.handleSubmit(async (values) => submit(values));
    const both = Promise.all([onSubmit(), onSubmit()]);
    expect(form.value.isSubmitting).to.equal(true);
    await both;
    expect([form.value.isSubmitting, submitted]).to.eql([false, [ADA]]);
  });

  it('passes a throw or a rejection on, keeps the values, and can submit again', async () => {
    const form = testHook(useProfile, ADA);
    for (const fail of [() => JSON.parse('{'), async () => JSON.parse('{')]) {
      const error = await form.value
        .handleSubmit(fail)()
        .catch((reason) => reason);
      expect([error.name, form.value.isSubmitting]).to.eql(['SyntaxError', false]);
    }
    await form.value.handleSubmit(submit)();
    expect(submitted).to.eql([ADA]);
  });

  it('keeps its values when initial changes, and resets to the latest', () => {
    const form = testHook(useProfile);
    const { reset } = form.value;
    form.value.field('name').value = 'Grace';
    form.update(ADA);
    expect(form.value.values.name).to.equal('Grace');
    reset(new Event('click'));
    expect(form.value).to.deep.include({ values: ADA, touched: {} });
  });

  it('keeps its values through a removal, in which a submit may end', async () => {
    const element = await mountHook(useProfile);
    element.result.field('name').value = 'Ada';
    const submitting = element.result.handleSubmit(submit)();
    element.remove();
    await submitting;
    await putBack(element);
    expect([element.result.values.name, element.result.isSubmitting]).to.eql(['Ada', false]);
  });

  it('drives a real form', async () => {
    const element = await mount(() => {
      const { field, errors, touched, handleSubmit, reset } = useProfile();
      return html`<form @submit=${handleSubmit(submit)} @reset=${reset}>
        <input ${bind(field('name'))}> ${touched.name ? errors.name : ''}
      </form>`;
    });
    const form = element.shadowRoot.querySelector('form');
    const [input] = form.elements;
    form.requestSubmit();
    await settled();
    expect(textOf(element)).to.equal('Required');

    input.value = 'Ada';
    input.dispatchEvent(new Event('input'));
    form.requestSubmit();
    await settled();
    expect([textOf(element), submitted]).to.eql(['', [{ name: 'Ada', age: 0 }]]);

    form.reset();
    await settled();
    expect([textOf(element), input.value]).to.eql(['', '']);
  });
});
