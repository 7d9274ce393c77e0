import { hookView, neverEqual, type Content, type View } from '../views/hook-view.js';
import { useContextAs } from './consumer.js';
import { FALLBACK, type Fallback } from './key.js';
import { provideTo } from './provider-directive.js';

/** A key for a value that elements share through the DOM. */
export interface Context<T> {
  /** Carries the value's type, as the Context Protocol has it. It holds nothing at run time. */
  readonly __context__: T;
  /** Names the context in errors. */
  displayName?: string;
  /** Provides `value` to `content`, and adds no element. */
  Provider(value: T, content: Content): View;
  /** Renders the context's value at a place in a template. */
  Consumer(render: (value: T) => unknown): View;
}

export function contextWith<T>(fallback: Fallback<T> | null, displayName?: string): Context<T> {
  const context = {
    displayName,
    [FALLBACK]: fallback,
    Provider: (value: T, content: Content) => provideTo(context, value, content),
    Consumer: hookView(
      (render: (value: T) => unknown) => render(useContextAs('Consumer', context) as T),
      { equals: neverEqual },
    ),
  } as unknown as Context<T>;
  return context;
}

/**
 * Makes a context. Without a default, reading it where there is no provider is an error.
 *
 * @example
 * const Theme = createContext<'light' | 'dark'>('light');
 * return Theme.Provider('dark', html`<my-toolbar></my-toolbar>`);
 */
export function createContext<T>(defaultValue: T): Context<T>;
export function createContext<T>(): Context<T>;
export function createContext<T>(...defaults: T[]): Context<T> {
  return contextWith(defaults.length ? { read: () => defaults[0] } : null);
}
