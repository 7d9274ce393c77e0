import { renderingScope } from '../body.js';
import type { Effect, EffectCallback } from '../effect.js';
import type { Scope } from '../scope.js';

let isStrictModeOn = false;

/** For each strict scope, the effects that have run since it started. */
const strictScopes = /* @__PURE__ */ new WeakMap<Scope, WeakSet<Effect>>();
const firstSetups = /* @__PURE__ */ new Map<Effect, EffectCallback>();

export function setStrictMode(isOn: boolean): void {
  isStrictModeOn = isOn;
}

export function decideStrictness(scope: Scope): void {
  if (isStrictModeOn) strictScopes.set(scope, new WeakSet());
  else strictScopes.delete(scope);
}

export function isStrict(scope: Scope): boolean {
  return strictScopes.has(scope);
}

/** In a strict scope, makes a function that must be pure run twice. Other values pass through. */
export function twiceIfStrict<T>(pure: T, scope = renderingScope): T {
  if (typeof pure !== 'function' || !scope || !isStrict(scope)) return pure;
  return ((...args: unknown[]): unknown => {
    const result: unknown = pure(...args);
    pure(...args);
    return result;
  }) as T;
}

/** For an effect that has no cleanup to test, where a second setup could only leak. */
export function neverRepeat(effect: Effect): void {
  strictScopes.get(effect.scope)?.add(effect);
}

/** `effect` has been set up without an error. */
export function noteSetup(effect: Effect, setup: EffectCallback): void {
  const started = strictScopes.get(effect.scope);
  if (!started || started.has(effect)) return;
  started.add(effect);
  firstSetups.set(effect, setup);
}

/** Adds to `due` the effects that have just had their first setup, and says whether there are any. */
export function repeatFirstSetups(due: Effect[]): boolean {
  for (const [effect, setup] of firstSetups) {
    // A later effect may have removed its element, or even put it back.
    if (!effect.scope.isActive || !strictScopes.get(effect.scope)?.has(effect)) continue;
    effect.setup = setup;
    due.push(effect);
  }
  firstSetups.clear();
  return due.length > 0;
}
