// In a transition, a view that takes another's place is first rendered beside it. If nothing in it
// suspends, the old one goes before any effect runs. Otherwise the new one waits, hidden.
import type { ChildPart } from 'lit/html.js';
import { attach } from '../runtime/attachments.js';
import type { Member } from '../runtime/hook.js';
import { afterRenders } from '../runtime/scheduler.js';
import type { Scope } from '../runtime/scope.js';
import { deferredRender } from '../transitions/after-paint.js';
import { hasBoundaries, holdOpen } from '../transitions/waiting.js';
import { ScopeKind, ScopeTenant } from '../views/hook-view.js';
import { InlineScope } from '../views/inline-scope.js';
import { addRootPart, type Tenant } from '../views/lit-internals.js';
import { nodesOf } from '../views/row-nodes.js';
import { Curtain } from './curtain.js';
import { keepContextsIn, releaseContextsIn } from './kept-contexts.js';
import { parentOf } from './scope-parent.js';
import { boundaryAround, type SuspenseBoundary } from './suspense-boundary.js';
import { checkedRadiosOf, enterWaitingRoom, leaveWaitingRoom } from './waiting-room.js';

const byNewView = /* @__PURE__ */ new Map<Scope, Replacement>();

class Replacement implements Member {
  /** Down while something in the new view waits. */
  readonly curtain = new Curtain(() => this.#settleLater());
  readonly #endHold = holdOpen(deferredRender!);
  #room: HTMLElement | undefined;
  #oldRadios: HTMLInputElement[] | undefined;
  readonly #newRadios: HTMLInputElement[] = [];

  constructor(
    readonly oldView: InlineScope,
    readonly newView: InlineScope,
    readonly boundary: SuspenseBoundary,
  ) {
    keepContextsIn(oldView);
    byNewView.set(newView, this);
    attach(newView, Replacement, () => this);
    this.#settleLater();
  }

  #settleLater(): void {
    this.#oldRadios ??= checkedRadiosOf(this.oldView);
    afterRenders(this.#settle);
  }

  readonly #settle = (): void => {
    if (byNewView.get(this.newView) !== this) return;
    if (!this.curtain.isDown) {
      this.#end(this.oldView);
      return this.#showNewView();
    }
    this.#room ??= enterWaitingRoom(this.newView);
    this.#newRadios.push(...checkedRadiosOf(this.newView));
    this.#restoreOldRadios();
  };

  #restoreOldRadios(): void {
    for (const radio of this.#oldRadios ?? []) radio.checked = true;
    this.#oldRadios = undefined;
  }

  #showNewView(): void {
    removeNodes(this.oldView);
    if (this.#room) leaveWaitingRoom(this.newView, this.#room);
    for (const radio of this.#newRadios) radio.checked = true;
  }

  /** A later update wants something else. The old view has the position again. */
  cancel(): void {
    this.#end(this.newView);
    removeNodes(this.newView);
    this.#room?.remove();
    this.#restoreOldRadios();
  }

  /** The position has left the page. If it returns, there is nothing on screen to keep. */
  stop(): void {
    this.#end(this.oldView);
    // lit may be about to remove these nodes, and has already picked the first.
    afterRenders(() => this.#showNewView());
  }

  #end(loser: InlineScope): void {
    byNewView.delete(this.newView);
    this.newView.attachments!.delete(Replacement);
    this.#endHold();
    this.curtain.releaseWaiting();
    loser.stop();
    releaseContextsIn(this.oldView);
  }
}

export type { Replacement };

function removeNodes(view: InlineScope): void {
  for (const node of nodesOf(view.part)) node.remove();
}

/** Gives `tenant` a view of `kind` and says so, unless its position is simply to be cleared. */
export function replaceView(tenant: Tenant, position: ChildPart, kind: object): boolean {
  if (!(tenant instanceof ScopeTenant)) return false;
  const superseded = byNewView.get(tenant.scope);
  if (superseded) {
    superseded.cancel();
    install(tenant, superseded.oldView);
    if (kind === tenant.kind) return true;
  }

  const oldView = tenant.scope;
  if (!deferredRender || !hasBoundaries() || !(kind instanceof ScopeKind)) return false;
  if (!oldView.isActive || !oldView.hasFinishedBody || replacementAround(oldView)) return false;
  const boundary = boundaryAround(oldView.node);
  if (!boundary?.showsContent) return false;

  const newView = new InlineScope(kind, addRootPart(position));
  new Replacement(oldView, newView, boundary);
  install(tenant, newView);
  return true;
}

function install(tenant: ScopeTenant, view: InlineScope): void {
  tenant.scope = view;
  tenant.kind = view.kind;
}

/** The replacement in whose new view `scope` is. They do not nest: nothing in there is on screen. */
export function replacementAround(scope: Scope | undefined): Replacement | undefined {
  if (!byNewView.size) return undefined;
  while (scope && !byNewView.has(scope)) scope = parentOf(scope);
  return byNewView.get(scope!);
}
