import { claimHook, onCommit } from '../runtime/body.js';
import type { Hook } from '../runtime/hook.js';
import type { Scope } from '../runtime/scope.js';
import { assertKey, type ContextKey, type ContextValue } from './key.js';
import { Provider } from './provider.js';
import type { Range } from './ranges.js';

class Providing implements Hook {
  readonly #scope: Scope & { readonly range?: Range };
  #provider: Provider | undefined;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  provide(key: unknown, value: unknown): void {
    const provider = this.#provider;
    if (!provider || provider.key !== key) this.#start(key, value);
    else if (!Object.is(provider.value, value)) onCommit(() => (provider.value = value));
  }

  /** In the body and not at the commit: foreign consumers ask as soon as lit inserts them. */
  #start(key: unknown, value: unknown): void {
    const { node, range, name } = this.#scope;
    assertKey(key, `useProvider in ${name}`);
    this.stop();
    if (!node) return;
    this.#provider = new Provider(key, value, range);
    this.#provider.listenAt(range ? node.parentNode! : node);
    this.#provider.announce();
  }

  stop(): void {
    this.#provider?.stop();
    this.#provider = undefined;
  }
}

/**
 * Provides a value to this scope's content and to an element's light children, not to itself.
 *
 * @example
 * useProvider(Theme, isDark ? 'dark' : 'light');
 */
export function useProvider<K extends ContextKey>(context: K, value: ContextValue<K>): void {
  claimHook('useProvider', Providing).provide(context, value);
}
