import { assertKey, type ContextKey, type ContextValue } from './key.js';
import { Provider } from './provider.js';

/** A provider that page script holds. */
export interface ProviderHandle<T> {
  /** Assign to change it for all consumers. */
  value: T;
  dispose(): void;
}

/**
 * Provides a value from plain script, to an element and all that is in it.
 *
 * @example
 * const theme = provide(document.body, Theme, 'light');
 * theme.value = 'dark';
 */
export function provide<K extends ContextKey>(
  element: Element | Document | ShadowRoot,
  context: K,
  value: ContextValue<K>,
): ProviderHandle<ContextValue<K>> {
  if (!element?.nodeType) {
    throw new TypeError(`provide was given ${element} as its first argument. Pass an element.`);
  }
  assertKey(context, 'provide');
  const provider = new Provider(context, value, undefined, true);
  provider.listenAt(element);
  provider.announce();
  return {
    get value() {
      return provider.value as ContextValue<K>;
    },
    set value(next) {
      provider.value = next;
    },
    dispose: () => provider.stop(),
  };
}
