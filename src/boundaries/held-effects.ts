// What `holdEffects` does: effects wait while their content is hidden, and layout effects stop.
import { attach } from '../runtime/attachments.js';
import { scopesWithDueEffects, type Effect, type EffectCallback } from '../runtime/effect.js';
import { LAYOUT, type Member } from '../runtime/hook.js';
import { afterRenders } from '../runtime/scheduler.js';
import type { Scope } from '../runtime/scope.js';
import { hasBoundaries } from '../transitions/waiting.js';
import { isAnyCurtainDown, type Curtain, type Resumable } from './curtain.js';
import { replacementAround } from './replacement.js';
import { boundaryAround, type SuspenseBoundary } from './suspense-boundary.js';

/** These load what the content may be waiting for, or keep the element itself in order. */
const NEVER_HELD = ['useAsync', 'usePublisher', 'useSlot', 'useFormControl'];

/** The scopes that have run a layout effect. A scope has no list of its children to look in. */
const withLayoutEffects = /* @__PURE__ */ new Set<HeldEffects>();
const onScreen = /* @__PURE__ */ new WeakSet<SuspenseBoundary>();

/** The curtain that hides `node`, which is in `scope`, and whose boundary holds effects. */
export function curtainOver(scope: Scope | undefined, node: Node | undefined): Curtain | undefined {
  if (!isAnyCurtainDown()) return undefined;
  const replacement = replacementAround(scope);
  if (replacement?.boundary.holdsEffects && replacement.curtain.isDown) return replacement.curtain;
  for (let above = boundaryAround(node); above; above = boundaryAround(above.scope.node)) {
    if (above.holdsEffects && above.curtain.isDown) return above.curtain;
  }
  return undefined;
}

class HeldEffects implements Member, Resumable {
  /** The last setup of each layout effect, to run again when hidden content shows. */
  readonly layoutSetups = new Map<Effect, EffectCallback>();
  #curtain: Curtain | undefined;

  constructor(readonly scope: Scope) {}

  waitFor(curtain: Curtain): void {
    this.#curtain = curtain;
    curtain.keepWaiting(this);
  }

  resume(): void {
    if (!this.#curtain) return;
    this.#stopWaiting();
    scopesWithDueEffects.push(this.scope);
  }

  moved(): void {
    afterRenders(() => this.resume());
  }

  stopIfHidden(): void {
    const { scope } = this;
    const curtain = curtainOver(scope, scope.node);
    if (!curtain) return;
    this.waitFor(curtain);
    for (const [effect, setup] of this.layoutSetups) {
      effect.setup ??= setup;
      try {
        effect.cleanUp();
      } catch (error) {
        scope.fail(error);
      }
    }
  }

  stop(): void {
    this.#stopWaiting();
    this.layoutSetups.clear();
    withLayoutEffects.delete(this);
  }

  #stopWaiting(): void {
    this.#curtain?.forget(this);
    this.#curtain = undefined;
  }
}

function heldEffectsOf(scope: Scope): HeldEffects {
  return attach(scope, HeldEffects, () => new HeldEffects(scope));
}

/** Says whether a due effect must wait. It stays due, and is collected when its content shows. */
export function holdEffect(effect: Effect): boolean {
  const { scope } = effect;
  if (!hasBoundaries() || NEVER_HELD.includes(effect.kind!)) return false;
  if (effect.phase === LAYOUT) {
    const held = heldEffectsOf(scope);
    held.layoutSetups.set(effect, effect.setup!);
    withLayoutEffects.add(held);
  }
  const curtain = curtainOver(scope, scope.node);
  if (curtain) heldEffectsOf(scope).waitFor(curtain);
  return !!curtain;
}

/** A new boundary that waits at once has nothing to stop, which spares the search. */
export function stopLayoutEffectsOnHiding(boundary: SuspenseBoundary): void {
  afterRenders(() => {
    if (!boundary.curtain.isDown) onScreen.add(boundary);
    else if (onScreen.delete(boundary)) afterRenders(stopHiddenLayoutEffects);
  });
}

function stopHiddenLayoutEffects(): void {
  for (const held of withLayoutEffects) held.stopIfHidden();
}
