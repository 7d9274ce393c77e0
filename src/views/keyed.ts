import { clearPart, setCommittedValue } from 'lit/directive-helpers.js';
import { Directive, directive, PartType, type DirectiveResult } from 'lit/directive.js';
import { html, nothing, type Part } from 'lit/html.js';

class KeyedDirective extends Directive {
  #key: unknown = nothing;

  render(_key: unknown, value: unknown): unknown {
    return value;
  }

  override update(part: Part, [key, value]: [unknown, unknown]): unknown {
    const isNew = !Object.is(key, this.#key);
    this.#key = key;
    if (part.type !== PartType.CHILD) {
      if (isNew) setCommittedValue(part);
      return value;
    }
    if (isNew) {
      clearPart(part);
      setCommittedValue(part, nothing);
    }
    // In a template of its own, a value that is itself a directive is replaced too.
    return html`${value}`;
  }
}

/**
 * Renders `value` afresh whenever `key` changes. Unlike lit's, it disconnects what it replaces.
 *
 * @example
 * html`${keyed(user.id, profileForm(user))}`;
 */
export const keyed: (key: unknown, value: unknown) => DirectiveResult =
  /* @__PURE__ */ directive(KeyedDirective);
