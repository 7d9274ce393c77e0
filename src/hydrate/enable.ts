// Hydration wraps methods of the core from outside, so that a page without it carries none of it.
import type { Range } from '../dom/range.js';
import { ElementScope } from '../element/element-scope.js';
import { HookElement } from '../element/hook-element.js';
import { SERVED } from '../element/served.js';
import { Scope } from '../runtime/scope.js';
import { setServedRender } from '../runtime/served.js';
import { holeAt, readOpening } from './hole.js';
import { Hydration, hydrationOf } from './hydration.js';
import { wrapSetValue } from './lit-internals.js';
import { VIEW } from './markers.js';
import { claiming } from './parts.js';
import { holdBack, wakeDescendants } from './waiting.js';

/** A new inline scope takes the server's range, and keeps it on screen until it has rendered. */
function claimRange(scope: Scope & { readonly range?: Range }): void {
  const { start, end } = scope.range!;
  holeAt(start)?.claim(
    start,
    (opening) =>
      readOpening(opening)?.[1] === VIEW && new Hydration(scope, opening as Comment, start, end),
  );
}

function hydrate(scope: Scope, hydration: Hydration, render: () => void): void {
  const isElement = scope instanceof ElementScope;
  if (isElement && holdBack(scope, hydration.label)) return;
  const { commit } = scope;
  scope.commit = (content) => hydration.commit(() => commit.call(scope, content));
  setServedRender(hydration);
  render.call(scope);
  setServedRender(undefined);
  Reflect.deleteProperty(scope, 'commit');
  if (isElement) wakeDescendants(scope.host);
}

/** `attachShadow` would empty a closed root, which only the element's internals give whole. */
function attachShadow(this: HTMLElement, init: ShadowRootInit): ShadowRoot {
  const { prototype } = HTMLElement;
  if (init.mode === 'closed' && this.hasAttribute(SERVED)) {
    const internals = prototype.attachInternals.call(this);
    this.attachInternals = () => internals;
    if (internals.shadowRoot) return internals.shadowRoot;
  }
  return prototype.attachShadow.call(this, init);
}

export function enableHydration(): void {
  // A module that both sides run may import the entry.
  if (!(globalThis.document as Document | undefined)) return;
  const { start, render } = Scope.prototype;
  Scope.prototype.start = function () {
    if (!this.order && 'range' in this) claimRange(this as Scope);
    start.call(this);
  };
  Scope.prototype.render = function () {
    const hydration = hydrationOf(this);
    if (hydration) hydrate(this, hydration, render);
    else render.call(this);
  };
  HookElement.prototype.attachShadow = attachShadow;
  wrapSetValue(claiming);
}
