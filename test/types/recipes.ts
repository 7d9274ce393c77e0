import { bind, html, once, useRef, type AsyncPhase, type Binding } from 'hook-element';
import {
  useClickOutside,
  useDebounce,
  useDocumentTitle,
  useEventListener,
  useFetch,
  useForm,
  useIntersectionObserver,
  useLocalStorage,
  useMediaQuery,
  usePrevious,
  useThrottle,
  useTimer,
  useUpdateEffect,
  useWebSocket,
  useWindowSize,
} from 'hook-element/recipes';
import { createRef } from 'lit/directives/ref.js';
import { typeOf, type Todo } from './expect-type.js';

declare const todo: Todo;

// Time and renders
typeOf(useTimer(null)).is<Date>();
typeOf(useDebounce(todo, 100)).is<Todo>();
typeOf(usePrevious(todo)).is<Todo | undefined>();
typeOf(useThrottle((item: Todo) => item.id, 100)).is<(item: Todo) => void>();
useUpdateEffect(() => () => {}, once);
// @ts-expect-error: a timer needs its interval
useTimer();

// The page
const box = useRef<HTMLDivElement>();
useEventListener('keydown', (event) => typeOf(event).is<KeyboardEvent>());
useEventListener('visibilitychange', (event) => typeOf(event).is<Event>(), document, true);
useEventListener('pointerdown', (event) => typeOf(event).is<PointerEvent>(), box, { once: true });
useEventListener('todo-pick', (event: CustomEvent<Todo>) => event.detail.id, createRef());
useEventListener('todo-pick', (event) => typeOf(event).is<Event>(), null);
// @ts-expect-error: a selector is no target
useEventListener('click', () => {}, '#menu');
useClickOutside((event) => typeOf(event).is<MouseEvent>(), useRef<HTMLElement>(null));
// @ts-expect-error: the ref must hold an element
useClickOutside(() => {}, useRef(0));
typeOf(useIntersectionObserver(box, { root: box })).is<IntersectionObserverEntry | undefined>();
typeOf(useMediaQuery('print')).is<boolean>();
typeOf(useWindowSize().width).is<number>();
// @ts-expect-error: a title is text
useDocumentTitle(undefined);

// Network
const [todos, refetch] = useFetch<Todo[]>(new URL(location.href), { headers: new Headers() });
typeOf(todos).is<AsyncPhase<Todo[]>>();
typeOf(refetch).is<() => void>();
typeOf(useFetch(null)[0]).is<AsyncPhase<unknown>>();

const socket = useWebSocket('/chat');
typeOf(socket.status).is<'connecting' | 'open' | 'closed'>();
typeOf(socket.data).is<string | undefined>();
typeOf(useWebSocket<Blob>(null).data).is<Blob | undefined>();
typeOf(socket.send(new Uint8Array(1))).is<boolean>();
// @ts-expect-error: an object must be serialized first
socket.send(todo);

// Storage
typeOf(useLocalStorage('theme', 'light')).is<Binding<string>>();
typeOf(useLocalStorage('todos', () => [todo])).is<Binding<Todo[]>>();

// Forms
const form = useForm({ name: '', age: 0 }, ({ name }) => (name ? {} : { name: 'Required' }));
typeOf(form.values).is<{ name: string; age: number }>();
typeOf(form.errors.age).is<string | undefined>();
typeOf(form.touched.name).is<boolean | undefined>();
typeOf(form.field('age')).is<Binding<number>>();
const onSubmit = form.handleSubmit(async ({ age }) => typeOf(age).is<number>());
export const view = html`<form @submit=${onSubmit}><input ${bind(form.field('name'))}></form>`;
typeOf(useForm(todo).values).is<Todo>();
// @ts-expect-error: there is no such field
form.field('email');
// @ts-expect-error: validation is synchronous
useForm({ name: '' }, async () => ({}));
