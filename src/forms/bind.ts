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
import { choiceTypeOf, kindOf, type ChoiceType, type Field } from './fields.js';

const EVENTS = ['input', 'change', 'compositionstart', 'compositionend'];

const restorers = /* @__PURE__ */ new WeakMap<Element, () => void>();

class BindDirective extends AsyncDirective {
  readonly #field: Field;
  #binding!: Binding<unknown>;
  #renderedValue: unknown = nothing;
  #renderedLimits: unknown[] = [];
  /** Remembered, because an empty choice does not show the type of the others. */
  #choiceType: ChoiceType | undefined;
  #form: HTMLFormElement | null = null;
  #isComposing = false;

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

  override update(_part: ElementPart, [binding]: [unknown]): unknown {
    if (!(binding instanceof Array) || !('value' in binding)) {
      throw new TypeError('bind needs a binding. Pass what useState returns, and not its value.');
    }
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
  };

  readonly #show = (): void => {
    if (this.#isComposing || !this.isConnected) return;
    const field = this.#field as never;
    const kind = kindOf(field);
    const { value } = this.#binding;
    if (!kind.shows(field, value)) kind.write(field, value);
  };

  handleEvent(event: Event): void {
    if (event.type === 'reset') {
      // The form resets after its event: past the microtasks too, if the user pressed the button.
      afterRenders(this.#show);
      queueTask(this.#show);
    } else if (event.type === 'compositionstart') {
      this.#isComposing = true;
    } else if (this.isConnected) {
      if (event.type === 'compositionend') this.#isComposing = false;
      this.#take();
    }
  }

  #take(): void {
    const field = this.#field;
    const kind = kindOf(field);
    // An unchecked radio says nothing of its group's value.
    const hasValue = field.type !== 'radio' || (field as HTMLInputElement).checked;
    if (hasValue && !kind.shows(field as never, this.#binding.value)) {
      this.#binding.value = kind.read(field as never, this.#choiceType);
    }
    // If the write is refused, nothing renders, and the field or its group must be put back.
    const group =
      field.type === 'radio'
        ? (field.getRootNode() as ParentNode).querySelectorAll('input[type=radio]')
        : [field];
    afterRenders(() => group.forEach((member) => restorers.get(member)?.()));
  }

  #watchForm(form: HTMLFormElement | null): void {
    if (form === this.#form) return;
    this.#form?.removeEventListener('reset', this);
    this.#form = form;
    form?.addEventListener('reset', this);
  }

  protected override disconnected(): void {
    this.#isComposing = false;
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
