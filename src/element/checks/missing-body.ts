import { warnOnce } from '../../runtime/checks/warn.js';
import type { HookElement } from '../hook-element.js';

/** For an element that did not override `hookBody`. Lit and React call that method `render`. */
export function checkForRenderMethod(host: HookElement & { render?: unknown }): void {
  if (typeof host.render !== 'function') return;
  warnOnce(
    `<${host.localName}> has a render() method, which is never called. Rename it to hookBody().`,
  );
}
