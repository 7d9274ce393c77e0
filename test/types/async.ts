import {
  AsyncPhase,
  html,
  once,
  useAsync,
  useAsyncPerform,
  usePublisher,
  usePublisherSubscribe,
} from 'hook-element';
import type { TemplateResult } from 'lit';
import { BehaviorSubject, interval, map, Subject, type Observable } from 'rxjs';
import { typeOf, type Todo } from './expect-type.js';

declare function load(id: number, signal?: AbortSignal): Promise<Todo>;

const phase = useAsync(({ signal }) => (typeOf(signal).is<AbortSignal>(), load(1, signal)), [1]);
typeOf(phase).is<AsyncPhase<Todo>>();
// @ts-expect-error: the strategy is required
useAsync(() => load(1));
// @ts-expect-error: a function, not its promise
useAsync(load(1), once);

// Narrowing
typeOf(phase.status).is<'pending' | 'running' | 'success' | 'failure'>();
typeOf(phase.value).is<Todo | undefined>();
typeOf(phase.latest).is<Todo | undefined>();
typeOf(phase.error).is<unknown>();
typeOf(phase.result).is<PromiseSettledResult<Todo> | undefined>();
if (phase.status === 'success') typeOf(phase.value).is<Todo>();
else typeOf(phase.value).is<undefined>();
if (phase.isSuccess) typeOf(phase.result).is<PromiseFulfilledResult<Todo>>();
if (phase.isFailure) typeOf(phase.result).is<PromiseRejectedResult>();
if (!phase.isPending && !phase.isRunning && !phase.isFailure) typeOf(phase.value).is<Todo>();
const { status, value } = phase;
if (status === 'success') typeOf(value).is<Todo>();
// @ts-expect-error: read-only
phase.status = 'pending';

// match
const all = phase.match({
  pending: () => null,
  running: () => html``,
  success: (todo) => todo.id,
  failure: (error) => (typeOf(error).is<unknown>(), String(error)),
});
typeOf(all).is<null | TemplateResult<1> | number | string>();
typeOf(phase.match({ pending: () => null, success: (todo) => todo.id, failure: String })).is<
  null | number | string
>();
typeOf(phase.match({ success: (todo) => todo.title })).is<string | undefined>();
typeOf(phase.match({ running: () => null, success: (todo) => todo.id, failure: () => null })).is<
  number | null | undefined
>();
// @ts-expect-error: a misspelt branch
phase.match({ success: () => 1, failed: () => 2 });
// @ts-expect-error: a branch for another value
phase.match({ success: (n: number) => n });

// Making and transforming
typeOf(phase.map((todo) => todo.id)).is<AsyncPhase<number>>();
typeOf(phase.mapError(String)).is<AsyncPhase<Todo>>();
typeOf(phase.flatMap((todo) => AsyncPhase.success(todo.title))).is<AsyncPhase<string>>();
typeOf(
  phase.flatMap((todo) => (todo.id ? AsyncPhase.success(todo.title) : AsyncPhase.failure('none')))
    .value,
).is<string | undefined>();
typeOf(phase.flatMapError(() => AsyncPhase.success(null))).is<AsyncPhase<Todo | null>>();
[AsyncPhase.pending(), AsyncPhase.running(), AsyncPhase.failure(1)] satisfies AsyncPhase<Todo>[];
phase satisfies AsyncPhase<{ id: number }>;
phase satisfies AsyncPhase<unknown>;
// @ts-expect-error: another value
phase satisfies AsyncPhase<string>;

const [saved, save] = useAsyncPerform(({ signal }, id: number) => load(id, signal));
typeOf(saved).is<AsyncPhase<Todo>>();
typeOf(save).is<(id: number) => Promise<AsyncPhase<Todo>>>();
typeOf(useAsyncPerform(() => load(1))[1]).is<() => Promise<AsyncPhase<Todo>>>();

// Publishers
declare const observable: Observable<Todo>;
declare const store: { subscribe(observer: { next(value: Date): void }): { unsubscribe(): void } };
async function* numbers() {
  yield 1;
  return 'done';
}
typeOf(usePublisher(() => observable, once)).is<AsyncPhase<Todo>>();
typeOf(usePublisher(() => interval(1).pipe(map(String)), once)).is<AsyncPhase<string>>();
typeOf(usePublisher(() => new Subject<Todo>(), once)).is<AsyncPhase<Todo>>();
typeOf(usePublisher(() => new BehaviorSubject(0), once)).is<AsyncPhase<number>>();
typeOf(usePublisher(() => store, once)).is<AsyncPhase<Date>>();
typeOf(usePublisher(() => new ReadableStream<string>(), once)).is<AsyncPhase<string>>();
typeOf(usePublisher(numbers, once)).is<AsyncPhase<number>>();
const generated = usePublisher(async function* ({ signal }) {
  yield await load(1, signal);
}, once);
typeOf(generated).is<AsyncPhase<Todo>>();
// @ts-expect-error: a promise is no publisher
usePublisher(() => load(1), once);
// @ts-expect-error: nor is an array
usePublisher(() => [1], once);
// @ts-expect-error: the strategy is required
usePublisher(() => observable);

const [ticks, subscribe] = usePublisherSubscribe((_options, ms: number) => interval(ms));
typeOf(ticks).is<AsyncPhase<number>>();
typeOf(subscribe).is<(ms: number) => void>();
