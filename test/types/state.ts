import {
  bind,
  binding,
  createContext,
  flushSync,
  html,
  once,
  preserved,
  ref,
  useCallback,
  useEffect,
  useHook,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
  withAnimation,
  type Binding,
  type HookCoordinator,
  type HookDefinition,
  type Ref,
  type SetStateAction,
} from 'hook-element';
import { ref as litRef, createRef } from 'lit/directives/ref.js';
import { typeOf, type Todo } from './expect-type.js';

// useState and bindings
const count = useState(0);
const [value, setValue] = count;
typeOf(count).is<Binding<number>>();
typeOf(count.value).is<number>();
typeOf(value).is<number>();
typeOf(setValue).is<(action: SetStateAction<number>) => void>();
typeOf(useState(() => 'lazy')).is<Binding<string>>();
typeOf(useState(false).value).is<boolean>();
typeOf(useState<Todo>().value).is<Todo | undefined>();
typeOf(useState<Todo[]>([]).value).is<Todo[]>();
typeOf(useState<Todo | null>(null).value).is<Todo | null>();
count.value += 1;
setValue((previous) => (typeOf(previous).is<number>(), previous + 1));
// @ts-expect-error: another type
setValue('1');
// @ts-expect-error: another type
count.value = '1';
// @ts-expect-error: the pair is read-only
count[0] = 1;
typeOf(count.length).is<2>();
// @ts-expect-error: a wider binding would take writes that this one cannot hold
count satisfies Binding<number | string>;

const text = binding(
  () => `${count.value}`,
  (next) => (count.value = next.length),
);
typeOf(text).is<Binding<string>>();
void html`<input ${bind(text)}><input ${bind(useState<number>())}>`;
// @ts-expect-error: a value is no binding
bind(text.value);

// useReducer
type Action = { type: 'add'; todo: Todo } | { type: 'clear' };
const reducer = (todos: Todo[], action: Action) =>
  action.type === 'add' ? [...todos, action.todo] : [];
const [todos, dispatch] = useReducer(reducer, []);
typeOf(todos).is<Todo[]>();
typeOf(dispatch).is<(action: Action) => void>();
typeOf(useReducer(reducer, 'seed', (title) => [{ id: title.length, title }])[0]).is<Todo[]>();
const [ticks, tick] = useReducer((n) => n + 1, 0);
typeOf(ticks).is<number>();
tick();
typeOf(useReducer((n, step: number) => n + step, 0)[1]).is<(step: number) => void>();
// @ts-expect-error: no such action
dispatch({ type: 'other' });
// @ts-expect-error: the action is required
dispatch();
// @ts-expect-error: an initial state of another type
useReducer(reducer, 'seed');

// useRef
typeOf(useRef(0)).is<Ref<number>>();
typeOf(useRef(0).value).is<number>();
const input = useRef<HTMLInputElement>();
const canvas = useRef<HTMLCanvasElement>(null);
typeOf(input.current).is<HTMLInputElement | undefined>();
typeOf(canvas.current).is<HTMLCanvasElement | null>();
typeOf(useRef<number>(undefined).current).is<number | undefined>();
void [ref(input), ref(canvas), ref(useRef()), ref(createRef()), litRef(input)];
ref((element) => typeOf(element).is<Element | undefined>());
ref((element?: HTMLInputElement) => element?.select());
// @ts-expect-error: no element fits in it
ref(useRef(0));

// Memos, effects and strategies
typeOf(useMemo(() => todos.length, [todos])).is<number>();
typeOf(useCallback((todo: Todo) => todo.id, once)).is<(todo: Todo) => number>();
useCallback<(todo: Todo) => void>((todo) => typeOf(todo).is<Todo>(), []);
useEffect(() => {});
useEffect(() => () => {}, once);
useLayoutEffect(() => setValue(1), [1, 'a'] as const);
useEffect(
  () => {},
  preserved(todos, (a, b) => (typeOf(a).is<Todo[]>(), a.length === b.length)),
);
// @ts-expect-error: a memo needs a strategy
useMemo(() => 1);
// @ts-expect-error: a value is no strategy
useEffect(() => {}, value);
// @ts-expect-error: an effect takes no arguments
useEffect((n: number) => n);
// @ts-expect-error: only functions are kept
useCallback(1, []);

typeOf(flushSync(() => value)).is<number>();
typeOf(flushSync()).is<void>();
typeOf(withAnimation(() => setValue(1))).is<Promise<void>>();

// useHook
const time = useHook({
  updateStrategy: once,
  deferred: true,
  makeState: () => ({ time: 0 }),
  updateState({ state, host, context, updateView }) {
    typeOf(state).is<{ time: number }>();
    typeOf(host).is<HTMLElement | undefined>();
    typeOf(context(createContext('a'))).is<string>();
    updateView();
  },
  value: ({ state }) => state.time,
  dispose: (state) => typeOf(state).is<{ time: number }>(),
});
typeOf(time).is<number>();
typeOf(useHook({ updateState() {} })).is<void>();
typeOf(
  useHook({ makeState: (previous?: number) => previous ?? 0, value: ({ state }) => state }),
).is<number>();

class Clock implements HookDefinition<Date, string> {
  deferred = true;
  updateStrategy = [1];
  makeState() {
    return new Date();
  }
  value({ state }: HookCoordinator<Date>) {
    return state.toISOString();
  }
}
typeOf(useHook(new Clock())).is<string>();
