import { AsyncDirective, directive } from 'lit/async-directive.js';
import { html, noChange, nothing, type ChildPart } from 'lit/html.js';
import { assertFunction } from '../runtime/assert-function.js';
import { InlineScope, type ViewFunction } from './inline-scope.js';

declare const opaque: unique symbol;

/** A value for a child position of a lit template. What is inside is not public. */
export interface View {
  readonly [opaque]: true;
}

/** Anything that lit can render, or a function that is run as a `hookScope`. */
export type Content = unknown;

/** `identity` is the function of a `hookView`. All `hookScope`s share `undefined`. */
type ScopeValues = [identity: ViewFunction | undefined, view: ViewFunction, args: unknown[]];

class ScopeDirective extends AsyncDirective {
  #scope: InlineScope | undefined;
  #identity: ViewFunction | undefined;

  render(...values: ScopeValues): unknown;
  render(): unknown {
    return nothing;
  }

  override update(part: ChildPart, [identity, view, args]: ScopeValues): unknown {
    const scope = this.#scope;
    if (!scope || identity !== this.#identity) {
      scope?.stop();
      this.#identity = identity;
      this.#scope = new InlineScope(this, part, view, args);
      if (this.isConnected) this.#scope.start();
      // Clears the last view's DOM, which lit would otherwise reuse for an equal template.
      return nothing;
    }
    if (!identity || !areSame(scope.args, args)) {
      scope.view = view;
      scope.args = args;
      scope.invalidate();
    }
    return noChange;
  }

  protected override disconnected(): void {
    this.#scope?.stop();
  }

  protected override reconnected(): void {
    this.#scope?.start();
  }
}

function areSame(previous: unknown[], next: unknown[]): boolean {
  return previous.length === next.length && next.every((arg, at) => Object.is(arg, previous[at]));
}

const scopeDirective = /* @__PURE__ */ directive(ScopeDirective);

/**
 * The template gives the directive a part and two markers of its own. lit's `repeat` disconnects
 * what is inside an item, but not a directive that is the item.
 */
function inOwnPart(...values: ScopeValues): View {
  return html`${scopeDirective(...values)}` as unknown as View;
}

/**
 * Gives a position in a template its own hooks, without an element.
 *
 * @example
 * html`<p>${hookScope(() => useTimer(1000).toLocaleTimeString())}</p>`;
 */
export function hookScope(body: () => unknown): View {
  assertFunction(body, 'hookScope', '() => html`…`');
  return inOwnPart(undefined, body, []);
}

/**
 * Makes a view with its own hooks, to call in a template. Its parent runs it again only with other
 * arguments.
 *
 * @example
 * const row = hookView((todo: Todo) => html`<li>${useLabel(todo)}</li>`);
 * html`<ul>${repeat(todos, (todo) => todo.id, (todo) => row(todo))}</ul>`;
 */
export function hookView<Args extends unknown[]>(
  view: (...args: Args) => unknown,
): (...args: Args) => View {
  assertFunction(view, 'hookView', '(item) => html`…`');
  // Not `view` itself: two hookViews of one function must not share state either.
  const call = (...args: Args): View => inOwnPart(call as ViewFunction, view as ViewFunction, args);
  return call;
}

export function renderContent(content: Content): unknown {
  return typeof content === 'function' ? hookScope(content as () => unknown) : content;
}
