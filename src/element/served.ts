// What an element needs of a server's HTML even on a page that does not hydrate.
import { warnOnce } from '../runtime/checks/warn.js';
import { DEV } from '../runtime/dev.js';
import type { ElementScope } from './element-scope.js';

/** Marks an element that a server rendered, and holds the properties that travel, as JSON. */
export const SERVED = 'hook-served';

/** Says whether the parser may still add to the element. If so, it is connected again later. */
export function awaitsServedHtml(scope: ElementScope): boolean | void {
  const { host } = scope;
  const json = host.getAttribute(SERVED);
  if (!json) return;
  if (document.readyState === 'loading') {
    if (DEV && !host.firstChild && !scope.declarativeNodes) {
      warnOnce(
        `${scope.name} was defined before the browser had read the server's HTML for it, which ` +
          'is now of no use. Load your script with defer, or as a module.',
      );
    }
    document.addEventListener('readystatechange', () => scope.connect(), { once: true });
    return true;
  }
  // An element that already has a shadow root leaves the server's as a child, which fills its slot.
  if ((host.firstChild as HTMLTemplateElement | null)?.shadowRootMode) host.firstChild!.remove();
  scope.declarativeNodes &&= [...scope.root.childNodes];
  host.removeAttribute(SERVED);
  const values = JSON.parse(json) as Record<string, unknown>;
  // Only declared ones, or markup could set `innerHTML`.
  for (const { name } of scope.declared) {
    if (name in values && !scope.earlyNames?.has(name)) host[name] = values[name];
  }
}
