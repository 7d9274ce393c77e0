import { Task } from '@lit/task';
import { css, HookElement, html, useProperty, type Binding, type PropertyType } from 'hook-element';
import type { ReactiveControllerHost } from 'lit';
import { typeOf, type Todo } from './expect-type.js';

class Stepper extends HookElement {
  static properties = {
    step: { type: Number, default: 1, reflect: true },
    todos: { type: Array as PropertyType<Todo[]>, default: () => [] },
    label: String,
  };
  static styles = css``;
  static shadow = { mode: 'closed', delegatesFocus: true, slotAssignment: 'named' };
  static formAssociated = true;
  static disableHooksRulesAssertion = true;

  declare step: number;
  label = 'a class field';
  task = new Task(this, { task: async () => 1, args: () => [] });

  connectedCallback() {
    super.connectedCallback();
  }

  hookBody() {
    typeOf(useProperty(this as Stepper, 'step')).is<Binding<number>>();
    useProperty(this, 'step').value += 1;
    return html`${this.step}`;
  }
}

customElements.define('x-stepper', Stepper);
new Stepper() satisfies ReactiveControllerHost;

export class Base extends HookElement {
  static override properties: typeof HookElement.properties = { step: Number };
  static override styles = [css``, [new CSSStyleSheet()]];
  static override shadow = false;
  override hookBody(): unknown {
    return null;
  }
}

export class Extended extends Base {
  static override properties = { label: String };
}

// TypeScript holds a subclass's statics to its parent's, so an unannotated parent is spread.
export class Spread extends Stepper {
  static properties = { ...Stepper.properties, open: Boolean };
}

export class WithGetters extends HookElement {
  static get properties() {
    return { step: Number };
  }
}

// @ts-expect-error: no such type
export class WrongType extends HookElement {
  static properties = { due: Date };
}

// @ts-expect-error: styles are not text
export class WrongStyles extends HookElement {
  static styles = 'p {}';
}
