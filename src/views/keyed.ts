import { clearPart, setCommittedValue } from 'lit/directive-helpers.js';
import {
  Directive,
  directive,
  PartType,
  type DirectiveResult,
  type PartInfo,
} from 'lit/directive.js';
import { html, nothing, type Part } from 'lit/html.js';

export interface KeyedContent {
  readonly key: unknown;
  wrap?(value: unknown): unknown;
}

/** May give content that replaces the old key's by itself. Unset until `suspense` is used. */
let changeKey:
  ((current: KeyedContent, key: unknown, value: unknown) => KeyedContent | undefined) | undefined;

export function enableWaitingKeys(change: typeof changeKey): void {
  changeKey = change;
}

class KeyedDirective extends Directive {
  #content: KeyedContent | undefined;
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
    let content = this.#content;
    if (!content || !Object.is(key, content.key)) {
      if (part.type === PartType.CHILD) {
        content &&= changeKey?.(content, key, value);
        if (!content) {
          clearPart(part);
          setCommittedValue(part, nothing);
        }
      } else {
        content = undefined;
        setCommittedValue(part);
      }
      this.#content = content ?? { key };
    }
    return this.render(key, content?.wrap?.(value) ?? value);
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
