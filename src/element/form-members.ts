import { flushSync } from '../runtime/scheduler.js';
import type { HookElement } from './hook-element.js';
import type { PropertyOptions } from './property-types.js';

const FROM_INTERNALS = [
  'form',
  'labels',
  'validity',
  'validationMessage',
  'willValidate',
  'checkValidity',
  'reportValidity',
] as const;

/** What a `formAssociated` element has in common with a native control. */
export interface FormMembers extends Pick<ElementInternals, (typeof FROM_INTERNALS)[number]> {
  /** What the form submits the value under. It reflects. */
  name: string;
  /** It reflects, and says nothing of a disabled `fieldset`. */
  disabled: boolean;
}

/** The properties that a `formAssociated` class has without declaring them. */
export const FORM_PROPERTIES: Record<string, PropertyOptions> = {
  name: { default: '' },
  disabled: { type: Boolean },
};

/** Adds the members that the class lacks. */
export function addFormMembers(prototype: HookElement): void {
  for (const name of FROM_INTERNALS) {
    if (name in prototype) continue;
    const isMethod = name.endsWith('Validity');
    function ask(this: HookElement): unknown {
      // The validity is that of the last render.
      if (/valid/i.test(name)) flushSync();
      const internals = this.attachInternals();
      return isMethod ? (internals[name] as () => boolean)() : internals[name];
    }
    // Frameworks assign to every member that they find, and mean the attribute.
    function set(this: HookElement, value: unknown): void {
      if (name !== 'form') return;
      if (typeof value === 'string') this.setAttribute(name, value);
      else if (value == null) this.removeAttribute(name);
    }
    if (isMethod) Object.assign(prototype, { [name]: ask });
    else Object.defineProperty(prototype, name, { configurable: true, get: ask, set });
  }
}
