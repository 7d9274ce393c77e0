// As much of a DOM as it takes to define and construct an element. There is no `window` and no
// `document`, because those are how programs tell a browser from a server.
import { HookElement } from '../element/hook-element.js';

/** An element without children or a place, which knows its attributes. */
class ServerElement {
  readonly #attributes = new Map<string, string>();
  #shadowRoot: { mode: string; host: ServerElement } | undefined;

  get localName(): string | undefined {
    return tags.get(this.constructor);
  }

  get tagName(): string | undefined {
    return this.localName?.toUpperCase();
  }

  get isConnected(): boolean {
    return false;
  }

  get id(): string {
    return this.getAttribute('id') ?? '';
  }

  set id(id: string) {
    this.setAttribute('id', id);
  }

  get shadowRoot(): object | null {
    return this.#shadowRoot?.mode === 'open' ? this.#shadowRoot : null;
  }

  attachShadow({ mode }: ShadowRootInit): object {
    return (this.#shadowRoot = { mode, host: this });
  }

  attachInternals(): object {
    const valid = (): boolean => true;
    return {
      form: null,
      labels: [],
      states: new Set(),
      validity: { valid: true },
      validationMessage: '',
      willValidate: false,
      checkValidity: valid,
      reportValidity: valid,
      setFormValue() {},
      setValidity() {},
    };
  }

  getAttributeNames(): string[] {
    return [...this.#attributes.keys()];
  }

  getAttribute(name: string): string | null {
    return this.#attributes.get(name.toLowerCase()) ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.#attributes.has(name.toLowerCase());
  }

  setAttribute(name: string, value: string): void {
    // It is written into the page as it is.
    if (!/^[^\s"'<>/=\0]+$/.test(name)) {
      throw new DOMException(`"${name}" is no valid attribute name.`, 'InvalidCharacterError');
    }
    this.#change(name.toLowerCase(), `${value}`);
  }

  removeAttribute(name: string): void {
    if (this.hasAttribute(name)) this.#change(name.toLowerCase(), null);
  }

  toggleAttribute(name: string, isOn = !this.hasAttribute(name)): boolean {
    if (!isOn) this.removeAttribute(name);
    else if (!this.hasAttribute(name)) this.setAttribute(name, '');
    return isOn;
  }

  #change(name: string, value: string | null): void {
    const previous = this.#attributes.get(name) ?? null;
    if (value === null) this.#attributes.delete(name);
    else this.#attributes.set(name, value);
    if (observedBy(this.constructor as typeof HookElement).has(name)) {
      (this as unknown as HookElement).attributeChangedCallback(name, previous, value);
    }
  }

  /** Knows the selectors that the library itself asks about. */
  matches(selector: string): boolean {
    if (selector === ':defined') return true;
    if (selector === ':disabled')
      return this.hasAttribute('disabled') || inDisabledFieldset.has(this);
    throw new Error(`matches("${selector}") needs a browser. Call it in an effect.`);
  }

  addEventListener(): void {}

  removeEventListener(): void {}

  dispatchEvent(): boolean {
    return true;
  }
}

/** The hosts that a `<fieldset disabled>` holds. */
export const inDisabledFieldset = new WeakSet<object>();

const observed = new WeakMap<object, Set<string>>();

function observedBy(Class: typeof HookElement): Set<string> {
  if (!observed.has(Class)) observed.set(Class, new Set(Class.observedAttributes));
  return observed.get(Class)!;
}

const tags = new WeakMap<object, string>();

class ServerRegistry {
  readonly #classes = new Map<string, object>();

  define(tag: string, Class: object): void {
    if (!/^[a-z][^\sA-Z/>\0]*$/.test(tag) || !tag.includes('-')) {
      throw new DOMException(`"${tag}" is no valid custom element name.`, 'SyntaxError');
    }
    if (this.#classes.has(tag)) {
      throw new DOMException(`The name "${tag}" is taken.`, 'NotSupportedError');
    }
    this.#classes.set(tag, Class);
    tags.set(Class, tag);
  }

  get(tag: string): object | undefined {
    return this.#classes.get(tag);
  }

  getName(Class: object): string | null {
    return tags.get(Class) ?? null;
  }
}

class ServerStyleSheet {
  cssRules: { cssText: string }[] = [];

  replaceSync(cssText: string): void {
    this.cssRules = [{ cssText }];
  }
}

/** Gives the element of ours that has `tag`, if there is one. */
export function classFor(tag: string): typeof HookElement | undefined {
  const Class = customElements.get(tag);
  if (!(Class?.prototype instanceof HookElement)) return undefined;
  // The registry may be the one that Lit's elements bring to Node.
  if (!tags.has(Class!)) tags.set(Class!, tag);
  return Class as typeof HookElement;
}

/** Leaves a real DOM, or a test's, as it is. */
export function installDomShim(): void {
  if (globalThis.document as Document | undefined) return;
  const globals = globalThis as Record<string, unknown>;
  globals.Element ??= ServerElement;
  globals.HTMLElement ??= ServerElement;
  globals.CSSStyleSheet ??= ServerStyleSheet;
  globals.customElements ??= new ServerRegistry();
  Object.setPrototypeOf(HookElement, ServerElement);
  Object.setPrototypeOf(HookElement.prototype, ServerElement.prototype);
}
