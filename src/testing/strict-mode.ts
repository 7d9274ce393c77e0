import { setStrictMode } from '../runtime/checks/strict-mode.js';
import { DEV } from '../runtime/dev.js';

/**
 * Brings out impure bodies and missing cleanups in the scopes that start from now on. Their bodies,
 * initializers, memos and reducers run twice, and each effect is set up, cleaned up and set up
 * again at the start. In production it does nothing.
 *
 * @example
 * beforeEach(() => strictMode());
 * afterEach(() => strictMode(false));
 */
export function strictMode(isOn = true): void {
  if (DEV) setStrictMode(isOn);
}
