import { clearPart, setCommittedValue } from 'lit/directive-helpers.js';
import {
  Directive,
  directive,
  PartType,
  type DirectiveResult,
  type PartInfo,
} from 'lit/directive.js';
import { html, nothing, type Part } from 'lit/html.js';

class KeyedDirective extends Directive {
  #key: unknown = nothing;
  readonly #isChild: boolean;

  constructor(part: PartInfo) {
    super(part);
    this.#isChild = part.type === PartType.CHILD;
  }

  render(_key: unknown, value: unknown): unknown {
    // In a template of its own, a value that is itself a directive is replaced too.
    return this.#isChild ? html`${value}` : value;
  }

  override update(part: Part, [key, value]: [unknown, unknown]): unknown {
    if (!Object.is(key, this.#key)) {
      if (part.type === PartType.CHILD) {
        clearPart(part);
        setCommittedValue(part, nothing);
      } else {
        setCommittedValue(part);
      }
    }
    this.#key = key;
    return this.render(key, value);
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
