import {
  AsyncDirective,
  directive,
  PartType,
  type DirectiveResult,
  type PartInfo,
} from 'lit/async-directive.js';
import { nothing, type ElementPart } from 'lit/html.js';
import type { Binding } from '../hooks/binding.js';
import { afterRenders } from '../runtime/scheduler.js';
import { queueTask } from '../runtime/task.js';
import { guardRemoval } from '../views/lit-internals.js';
import { Draft } from './draft.js';
import { choiceTypeOf, kindOf, type ChoiceType, type Field, type Undo } from './fields.js';
import { listen, shared } from './listen.js';

const EVENTS = ['input', 'change', 'compositionstart', 'compositionend', 'blur'];

const OPTION_CHANGES = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['value'],
};

const onReset = /* @__PURE__ */ shared((form, tellAll) => listen(form, ['reset'], tellAll));

const restorers = /* @__PURE__ */ new WeakMap<Element, () => void>();

class BindDirective extends AsyncDirective {
  readonly #field: Field;
  #binding!: Binding<unknown>;
  #renderedValue: unknown = nothing;
  #renderedLimits: unknown[] = [];
  /** Remembered, because an empty choice does not show the type of the others. */
  #choiceType: ChoiceType | undefined;
  #form: HTMLFormElement | null = null;
  #stopWatchingForm: (() => void) | undefined;
  #optionObserver: MutationObserver | undefined;
  #draft: Draft | undefined;
  #isWriting = false;
  /** What gives the field its own defaults back, after a reset. */
  #lentDefaults: Undo[] = [];

  constructor(part: PartInfo) {
    super(part);
    const field = (part as ElementPart).element as Field;
    const isField = /^(input|select|textarea)$/.test(field?.localName) && field.type !== 'file';
    if (part.type !== PartType.ELEMENT || !isField) {
      throw new TypeError(
        'bind belongs in the tag of an input, a select or a textarea, as in <input ${bind(text)}>. ' +
          'It cannot set a file input.',
      );
    }
    this.#field = field;
    restorers.set(field, this.#show);
    // Capturing, to have the value before another listener can cause a render.
    for (const type of EVENTS) field.addEventListener(type, this, true);
  }

  render(binding: unknown): unknown;
  render(): unknown {
    return nothing;
  }

  override update(part: ElementPart, [binding]: [unknown]): unknown {
    if (!(binding instanceof Array) || !('value' in binding)) {
      throw new TypeError('bind needs a binding. Pass what useState returns, and not its value.');
    }
    if (!this.#binding) guardRemoval(part);
    this.#binding = binding as unknown as Binding<unknown>;
    // Other renders leave the field alone: one may come between a click and its input event.
    if (!Object.is(binding.value, this.#renderedValue)) {
      // A type that comes later in the tag is not set yet, and text would become a radio's value.
      const mayLackType =
        this.#renderedValue === nothing && this.#field.matches('input:not([type])');
      this.#renderedValue = binding.value;
      this.#choiceType = choiceTypeOf(binding.value) ?? this.#choiceType;
      if (!mayLackType) this.#show();
      afterRenders(this.#show);
    }
    afterRenders(this.#settle);
    return nothing;
  }

  /** After the render, when the field has its options, its other attributes and its form. */
  readonly #settle = (): void => {
    const field = this.#field;
    const previous = this.#renderedLimits;
    const limits = [field.type, ...(kindOf(field).limits?.(field as never) ?? [])];
    this.#renderedLimits = limits;
    if (limits.length !== previous.length || limits.some((limit, at) => limit !== previous[at])) {
      this.#show();
    }
    this.#watchForm(this.isConnected ? field.form : null);
    if (this.isConnected && field.localName === 'select') this.#watchOptions();
  };

  readonly #show = (): void => {
    if (!this.isConnected || (this.#draft && !this.#draft.isOverruled())) return;
    this.#draft = undefined;
    if (!kindOf(this.#field).shows(this.#field as never, this.#binding.value)) this.#write();
  };

  #write(): void {
    // A write ends a composition, and some browsers then report its text as an edit.
    this.#isWriting = true;
    try {
      kindOf(this.#field).write(this.#field as never, this.#binding.value);
    } finally {
      this.#isWriting = false;
    }
  }

  handleEvent(event: Event): void {
    if (!this.isConnected || this.#isWriting) return;
    if (event.type === 'compositionstart') this.#draft = new Draft(true, this.#readBinding);
    else if (event.type === 'blur') this.#leave();
    else this.#take(event.type);
  }

  readonly #readBinding = (): unknown => this.#binding.value;

  /** Unlike `:focus`, this holds while the window is in the background. */
  get #hasFocus(): boolean {
    return (this.#field.getRootNode() as Document | ShadowRoot).activeElement === this.#field;
  }

  #take(type: string): void {
    const field = this.#field;
    const kind = kindOf(field);
    // These events may only repeat the text, which would undo what the binding made of it.
    const isRepeat = type !== 'input' && this.#draft?.text === field.value;
    if (type === 'compositionend' || !this.#draft?.isComposition) {
      const isEmptied = kind.isTyped && field.value === '' && this.#hasFocus;
      this.#draft = isEmptied ? new Draft(false, this.#readBinding) : undefined;
    }
    const value = kind.read(field as never, this.#choiceType);
    this.#draft?.noteWrite(field.value, value);
    // An unchecked radio says nothing of its group's value.
    const hasValue = field.type !== 'radio' || (field as HTMLInputElement).checked;
    if (hasValue && !isRepeat && !kind.shows(field as never, this.#binding.value)) {
      this.#binding.value = value;
    }
    // If the write is refused, nothing renders, and the field or its group must be put back.
    afterRenders(field.type === 'radio' ? this.#restoreGroup : this.#show);
  }

  readonly #restoreGroup = (): void => {
    const { name, form } = this.#field;
    const radios = (this.#field.getRootNode() as ParentNode).querySelectorAll('input');
    this.#show();
    for (const radio of name ? radios : []) {
      if (radio.name === name && radio.form === form) restorers.get(radio)?.();
    }
  };

  #leave(): void {
    if (!this.#draft || this.#hasFocus) return;
    this.#draft = undefined;
    afterRenders(this.#show);
  }

  /** The form resets after its event and tells nobody, so until then the value is the default. */
  readonly #keepThroughReset = (event: Event): void => {
    const field = this.#field;
    this.#lentDefaults.unshift(...kindOf(field).setDefault(field as never, this.#binding.value));
    this.#draft = undefined;
    afterRenders(this.#show);
    // Past the microtasks, which come before the reset if the user pressed the button.
    queueTask(() => {
      // A field that has been written to no longer follows its default.
      if (!event.defaultPrevented && !this.#draft) this.#write();
      for (const undo of this.#lentDefaults.splice(0)) undo();
      this.#show();
    });
  };

  /** A view or a directive inside a select brings options without a render of this template. */
  #watchOptions(): void {
    if (this.#optionObserver) return;
    this.#optionObserver = new MutationObserver(this.#settle);
    this.#optionObserver.observe(this.#field, OPTION_CHANGES);
  }

  #watchForm(form: HTMLFormElement | null): void {
    if (form === this.#form) return;
    this.#form = form;
    this.#stopWatchingForm?.();
    this.#stopWatchingForm = form ? onReset(form, this.#keepThroughReset) : undefined;
  }

  protected override disconnected(): void {
    this.#optionObserver?.disconnect();
    this.#draft = this.#optionObserver = undefined;
    this.#watchForm(null);
  }

  protected override reconnected(): void {
    afterRenders(this.#show);
    afterRenders(this.#settle);
  }
}

/**
 * Keeps an `input`, a `select` or a `textarea` and a binding in step, both ways.
 *
 * @example
 * const name = useState('');
 * return html`<input ${bind(name)}> Hello, ${name.value}`;
 */
export const bind: <T>(binding: Binding<T>) => DirectiveResult =
  /* @__PURE__ */ directive(BindDirective);
