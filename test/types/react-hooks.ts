import {
  formAction,
  startTransition,
  use,
  useActionState,
  useDebugValue,
  useDeferredValue,
  useEffectEvent,
  useFormStatus,
  useHost,
  useId,
  useImperativeHandle,
  useInsertionEffect,
  useOptimistic,
  useRef,
  useSyncExternalStore,
  useTransition,
} from 'hook-element';
import { createStore } from 'zustand/vanilla';
import { typeOf, type Todo } from './expect-type.js';

declare const todos: Todo[];

typeOf(useId()).is<string>();
typeOf(use(Promise.resolve(todos))).is<Todo[]>();
typeOf(useDeferredValue(todos, [])).is<Todo[]>();
typeOf(useEffectEvent((todo: Todo) => todo.id)).is<(todo: Todo) => number>();
useInsertionEffect(() => () => {}, []);
useDebugValue(todos, (value) => typeOf(value).is<Todo[]>());

const store = createStore(() => ({ todos }));
typeOf(useSyncExternalStore(store.subscribe, () => store.getState().todos)).is<Todo[]>();
// @ts-expect-error: subscribe gives the function that unsubscribes
useSyncExternalStore(() => {}, store.getState);

const handle = useRef<{ open(by: number): void }>(null);
useImperativeHandle(handle, () => ({ open: (by) => typeOf(by).is<number>() }), []);
useImperativeHandle(useHost(), () => ({ open() {} }));
// @ts-expect-error: the handle lacks a member
useImperativeHandle(handle, () => ({}));

const [isPending, start] = useTransition();
typeOf(isPending).is<boolean>();
start(async () => {});
typeOf(startTransition(() => {})).is<void>();

const [shown, add] = useOptimistic(todos, (list, todo: Todo) => [...list, todo]);
typeOf(shown).is<Todo[]>();
typeOf(add).is<(action: Todo) => void>();
const [name, setName] = useOptimistic('a');
typeOf(name).is<string>();
setName((previous) => previous.trim());

const [message, submit, isSubmitting] = useActionState(
  async (_previous: string | null, data: FormData) => (data.has('name') ? null : 'No name'),
  null,
);
typeOf(message).is<string | null>();
typeOf(submit).is<(data: FormData) => void>();
typeOf(isSubmitting).is<boolean>();
const [count, increment] = useActionState(async (previous) => previous + 1, 0);
typeOf(count).is<number>();
increment();
typeOf(useActionState((previous, step: number) => previous + step, 0)[0]).is<number>();

formAction(submit);
formAction(increment);
formAction(async (data) => typeOf(data).is<FormData>());
// @ts-expect-error: an action takes the form's data
formAction((todo: Todo) => todo);

const status = useFormStatus();
typeOf(status.data).is<FormData | null>();
if (status.pending) typeOf(status.data).is<FormData>();
