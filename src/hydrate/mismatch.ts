import { warnOnce } from '../runtime/checks/warn.js';
import { servedRender } from '../runtime/served.js';
import type { Hydration } from './hydration.js';

/** Says that the scope being hydrated has `difference`. */
export function warnOfMismatch(difference: string): void {
  warnOnce(
    `${(servedRender as Hydration).scope.name} does not match the server's HTML: ${difference}. ` +
      'That part was repaired. Give both the same data and valid HTML, and read what only a ' +
      'browser knows in an effect or through useSyncExternalStore.',
  );
}

export function describeValue(text: string | null): string {
  if (text === null) return 'nothing';
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}
