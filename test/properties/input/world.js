import { sendKeys } from '@web/test-runner-commands';
import { settled } from 'hook-element/testing';
import { container } from '../../support/elements.js';

const dataOf = (form) => [...new FormData(form)].map((entry) => entry.join('=')).join('&');

/** Two forms and one field, which is an `input` or a control of ours, and a log of what they say. */
export class World {
  log = [];

  constructor(tag) {
    this.root = container().attachShadow({ mode: 'open' });
    this.root.innerHTML = `
      <form id="a"><fieldset><${tag} name="word"></${tag}></fieldset><button name="go">Go</button></form>
      <form id="b"></form>
      <p></p>`;
    this.field = this.root.querySelector(tag);
    this.forms = [...this.root.querySelectorAll('form')];
    this.button = this.root.querySelector('button');
    for (const type of ['input', 'change', 'submit']) {
      this.root.addEventListener(type, (event) => {
        event.preventDefault();
        // The submit of another form is no reason for a control to catch up with its writes.
        const isForField = type !== 'submit' || event.target === this.field.form;
        this.log.push([type, event.submitter?.name, isForField && this.#read()]);
      });
    }
    this.field.addEventListener('invalid', (event) => {
      event.preventDefault();
      this.log.push(['invalid', this.#read()]);
    });
  }

  #read() {
    const { field } = this;
    // The data first, because reading the validity would bring it up to date.
    const data = this.forms.map(dataOf);
    const isInvalid = field.matches(':invalid');
    const { valueMissing, patternMismatch } = field.validity;
    const flags = field.willValidate && [valueMissing, patternMismatch, field.validationMessage];
    return { data, isInvalid, flags, form: field.form?.id };
  }

  async #edit(run) {
    await settled();
    const input = this.field.shadowRoot?.querySelector('input') ?? this.field;
    if (input.matches(':disabled')) return;
    input.focus();
    input.setSelectionRange(input.value.length, input.value.length);
    await run();
    await settled();
    input.blur();
  }

  /** Those that return nothing run in one stretch of script with the next. */
  operations = {
    wait: async () => {
      await settled();
      this.log.push(['wait', this.#read()]);
    },
    insert: (text) => this.#edit(() => document.execCommand('insertText', false, text)),
    press: (...keys) =>
      this.#edit(async () => {
        for (const press of keys) await sendKeys({ press });
      }),
    assign: (name, value) => void (this.field[name] = value),
    setAttribute: (name, value) =>
      value === null ? this.field.removeAttribute(name) : this.field.setAttribute(name, value),
    disableFieldset: (isOn) => void (this.root.querySelector('fieldset').disabled = isOn),
    disableButton: (isOn) => void (this.button.disabled = isOn),
    move: (selector) => this.root.querySelector(selector).append(this.field),
    reset: (at) => this.forms[at].reset(),
    requestSubmit: (at) => this.forms[at].requestSubmit(),
    clickSubmit: () => this.button.click(),
    checkField: () => void this.log.push(['field', this.field.checkValidity()]),
    checkForm: (at) => void this.log.push(['form', this.forms[at].checkValidity()]),
    readMembers: () => {
      const { name, disabled, form } = this.field;
      const isListed = this.forms.map(({ elements }) => !!elements.namedItem(name));
      this.log.push(['members', name, disabled, form?.id, isListed]);
    },
  };

  async play(steps) {
    for (const [name, ...args] of [['wait'], ...steps, ['wait']]) {
      const waiting = this.operations[name](...args);
      if (waiting) await waiting;
    }
    this.root.host.remove();
    return this.log;
  }
}
