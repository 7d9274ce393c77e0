import { useEffect, useLayoutEffect } from 'hook-element';
import { settled } from 'hook-element/testing';
import { mount } from './elements.js';

/**
 * Mounts an element that calls `useThing(parameter)` and shows nothing. The probe holds what each
 * run returned, and `update(parameter)` renders again.
 */
export async function probeHook(useThing, parameter) {
  const probe = {
    values: [],
    get value() {
      return this.values.at(-1);
    },
    update(...next) {
      if (next.length) [parameter] = next;
      this.element.requestUpdate();
      return settled();
    },
  };
  probe.element = await mount(() => void probe.values.push(useThing(parameter)));
  return probe;
}

/** A passive and a layout effect that log their setups and cleanups, as in "+layout a". */
export function useLoggedEffects(log, name, strategy) {
  useEffect(logging(log, `passive ${name}`), strategy);
  useLayoutEffect(logging(log, `layout ${name}`), strategy);
}

/** An effect that logs "+name" when it starts and "-name" when it is cleaned up. */
export function logging(log, name) {
  return () => {
    log.push(`+${name}`);
    return () => log.push(`-${name}`);
  };
}

/** What `promise` rejects with. Fails if it resolves. */
export function rejectionOf(promise) {
  return promise.then(
    () => Promise.reject(new Error('The promise did not reject.')),
    (reason) => reason,
  );
}
