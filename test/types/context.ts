import {
  ContextConsumer,
  ContextProvider,
  createContext as createLitContext,
  type ContextType,
} from '@lit/context';
import {
  createContext,
  Environment,
  html,
  provide,
  use,
  useContext,
  useEnvironment,
  useProvider,
  type Binding,
  type Context,
  type View,
} from 'hook-element';
import type { LitElement } from 'lit';
import { typeOf, type Todo } from './expect-type.js';

type Scheme = 'light' | 'dark';
const Theme = createContext<Scheme>('light');
Theme.displayName = 'Theme';
typeOf(createContext(0)).is<Context<number>>();
typeOf(useContext(Theme)).is<Scheme>();
typeOf(use(Theme)).is<Scheme>();
typeOf(useContext(createContext<Binding<Todo[]>>())).is<Binding<Todo[]>>();
typeOf(useContext(createContext<Todo | undefined>(undefined))).is<Todo | undefined>();
typeOf(Theme.Provider('dark', html``)).is<View>();
typeOf(Theme.Consumer((scheme) => typeOf(scheme).is<Scheme>())).is<View>();
useProvider(Theme, 'dark');
const handle = provide(document.body, Theme, 'dark');
typeOf(handle.value).is<Scheme>();
handle.value = 'light';
handle.dispose();

// A provider's value never widens the type.
// @ts-expect-error: not a Scheme
useProvider(Theme, 'blue');
// @ts-expect-error: not a Scheme
useProvider(Theme, undefined);
// @ts-expect-error: not a Scheme
Theme.Provider('blue', html``);
// @ts-expect-error: not a Scheme
provide(document.body, Theme, 'blue');
// @ts-expect-error: not a Scheme
handle.value = 'blue';
// @ts-expect-error: not a Scheme
createContext<Scheme>('blue');

// Plain keys
typeOf(useContext('theme')).is<unknown>();
typeOf(useContext(Symbol())).is<unknown>();
useProvider('theme', 1);
// @ts-expect-error: no key
useContext(undefined);

// Lit's contexts with our hooks
const litTodo = createLitContext<Todo>(Symbol());
const litName = createLitContext<string, 'name'>('name');
typeOf(useContext(litTodo)).is<Todo>();
typeOf(useContext(litName)).is<string>();
typeOf(provide(document.body, litName, 'Ada').value).is<string>();
useProvider(litTodo, { id: 1, title: '' });
// @ts-expect-error: not a Todo
useProvider(litTodo, 'title');

// Our contexts with Lit's controllers
declare const host: LitElement;
declare const litsView: ContextType<typeof Theme>;
typeOf(litsView).is<Scheme>();
typeOf(new ContextConsumer(host, { context: Theme }).value).is<Scheme | undefined>();
const provider = new ContextProvider(host, { context: Theme, initialValue: 'dark' });
// @ts-expect-error: not a Scheme
provider.setValue('blue');

// Environment
typeOf(useEnvironment('colorScheme')).is<Scheme>();
typeOf(useEnvironment('layoutDirection')).is<'ltr' | 'rtl'>();
typeOf(useEnvironment('locale')).is<string>();
typeOf(useEnvironment('displayScale')).is<number>();
typeOf(useEnvironment('reducedMotion')).is<boolean>();
typeOf(useEnvironment('isOnline')).is<boolean>();
typeOf(useContext(Environment.isVisible)).is<boolean>();
Environment.colorScheme.Provider('dark', html``);
// @ts-expect-error: not a Scheme
Environment.colorScheme.Provider('blue', html``);
// @ts-expect-error: no such key
useEnvironment('colour');
