// As much of a DOM as it takes to define and construct an element. There is no `window` and no
// `document`, because those are how programs tell a browser from a server.
import { HookElement } from '../element/hook-element.js';
import { ServerElement, tags } from './server-element.js';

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
