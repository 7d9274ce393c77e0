import type { ChildPart } from 'lit/html.js';
import { assertFunction } from '../runtime/assert-function.js';
import { warnIfNotCalled } from '../runtime/checks/rendered-values.js';
import { DEV } from '../runtime/dev.js';
import { haveSameItems } from '../runtime/strategy.js';
import { InlineScope, type ViewDefinition } from './inline-scope.js';
import { addRootPart, Tenant } from './lit-internals.js';
import { ViewCall, type View, type ViewKind, type ViewTenant } from './view-call.js';

export type { View };

/** Anything that lit can render, or a function that is run as a `hookScope`. */
export type Content = unknown;

/** Passes lit's connection state on to the scope of a position. */
export class ScopeTenant extends Tenant implements ViewTenant {
  scope: InlineScope;

  constructor(position: ChildPart, kind: ScopeKind) {
    super(position, kind);
    this.scope = new InlineScope(kind, addRootPart(position));
  }

  receive(args: unknown[]): void {
    this.scope.receive(args, this.isConnected);
  }

  protected override disconnected(): void {
    this.scope.stop();
  }

  protected override reconnected(): void {
    this.scope.start();
  }
}

/** The kind of a view that has hooks. */
export class ScopeKind implements ViewKind, ViewDefinition {
  constructor(
    public body: ViewDefinition['body'],
    public equals: ViewDefinition['equals'],
  ) {}

  occupy(position: ChildPart): ViewTenant {
    return new ScopeTenant(position, this);
  }
}

/** For a view that its parent always runs again. */
export const neverEqual = (): boolean => false;

const HOOK_SCOPE = /* @__PURE__ */ new ScopeKind(undefined, neverEqual);

/**
 * Gives a position in a template its own hooks, without an element.
 *
 * @example
 * html`<p>${hookScope(() => useTimer(1000).toLocaleTimeString())}</p>`;
 */
export function hookScope(body: () => unknown): View {
  assertFunction(body, 'hookScope', '() => html`…`');
  return new ViewCall(HOOK_SCOPE, [body]);
}

/**
 * Makes a view with its own hooks, to call in a template. Its parent runs it again only with other
 * arguments: by `Object.is`, or as `equals` says.
 *
 * @example
 * const row = hookView((todo: Todo) => html`<li>${useLabel(todo)}</li>`);
 * html`<ul>${repeat(todos, (todo) => todo.id, (todo) => row(todo))}</ul>`;
 */
export function hookView<Args extends unknown[]>(
  view: (...args: Args) => unknown,
  options?: { equals?(previousArgs: NoInfer<Args>, nextArgs: NoInfer<Args>): boolean },
): (...args: Args) => View {
  const equals = typeof options === 'function' ? null : (options?.equals ?? haveSameItems);
  assertFunction(view, 'hookView', '(item) => html`…`');
  assertFunction(equals, "hookView's option equals", '{ equals: ([a], [b]) => a.id === b.id }');
  const kind = new ScopeKind(view as ViewDefinition['body'], equals as ViewDefinition['equals']);
  const call = (...args: Args): View => new ViewCall(kind, args);
  if (DEV) warnIfNotCalled(call, view.name);
  return call;
}

export function renderContent(content: Content): unknown {
  return typeof content === 'function' ? hookScope(content as () => unknown) : content;
}
