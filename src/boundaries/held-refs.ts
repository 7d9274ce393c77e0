import { hasBoundaries } from '../transitions/waiting.js';
import type { RefDirective } from '../views/ref.js';
import type { Curtain } from './curtain.js';
import { curtainOver } from './held-effects.js';
import { replacementAround } from './replacement.js';

/** For each ref or callback, the last directive that gave it a node. */
const holders = /* @__PURE__ */ new WeakMap<object, WeakRef<RefDirective>>();

/** Says whether `target` must wait for its node. If so, `ref` is resumed when the node shows. */
export function holdRef(ref: RefDirective, target: object, element: Element): boolean {
  if (!ref.scope || !hasBoundaries()) return false;
  const curtain =
    (typeof target === 'function' && curtainOver(ref.scope, element)) ||
    curtainIfTaken(ref, target);
  if (curtain) curtain.keepWaiting(ref);
  else holders.set(target, new WeakRef(ref));
  return !!curtain;
}

/** A view that waits to be shown does not take a ref away from a node on screen. */
function curtainIfTaken(ref: RefDirective, target: object): Curtain | undefined {
  const holder = holders.get(target)?.deref();
  const replacement = holder?.isConnected ? replacementAround(ref.scope) : undefined;
  return replacement && replacement !== replacementAround(holder!.scope)
    ? replacement.curtain
    : undefined;
}
