import { SCOPE } from '../../dom/dom-scope.js';
import { flushSync } from '../../runtime/scheduler.js';
import type { HookElement } from '../hook-element.js';

/** Whether this is a `HookElement` that takes part in forms. */
export function isFormAssociated(host: HTMLElement): host is HookElement {
  return SCOPE in host && !!(host.constructor as typeof HookElement).formAssociated;
}

/** Fires an event at the host. As with an input, a control's form has the new value by then. */
export function dispatch(host: HTMLElement, type: string, init: CustomEventInit): boolean {
  if (isFormAssociated(host)) flushSync();
  return host.dispatchEvent(new CustomEvent(type, init));
}
