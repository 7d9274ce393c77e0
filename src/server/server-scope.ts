import { suspendOnThrown } from '../boundaries/suspension.js';
import type { DetachedScope } from '../context/consumer.js';
import { runBody } from '../runtime/body.js';
import { Effect } from '../runtime/effect.js';
import type { Hook } from '../runtime/hook.js';
import { SUSPENDED } from '../runtime/errors.js';
import { Scope } from '../runtime/scope.js';
import { setServedRender, type ServedRender } from '../runtime/served.js';
import { isThenable } from '../runtime/thenable.js';
import { Provision, type Place } from './place.js';
import type { Request } from './request.js';
import type { Task } from './task.js';
import type { IdSource, Writer } from './writer.js';

const DEPTH_LIMIT = 250;
const RENDER_LIMIT = 100;

/** A plain effect never started, and most scopes have one. */
const mayHoldSomething = (hook: Hook): boolean => !!hook.stop && hook.constructor !== Effect;

/** A scope whose body runs for its content alone: nothing is committed, so no effect starts. */
export abstract class ServerScope extends Scope implements ServedRender, DetachedScope {
  /** Where its content goes: its own place, with what it provides. */
  inner: Place;
  /** Its ids, as its marker lists them. */
  idList = '';
  readonly #request: Request;
  protected readonly place: Place;
  #ids: IdSource | undefined;
  #retry: Task | undefined;

  constructor(request: Request, place: Place) {
    super();
    this.#request = request;
    this.place = this.inner = place;
    this.isActive = true;
  }

  /** Writes what the body returned. */
  protected abstract write(writer: Writer, content: unknown): void;

  get node(): undefined {
    return undefined;
  }

  get allowsChangingHooks(): undefined {
    return undefined;
  }

  get provided(): Map<unknown, unknown> {
    const { context } = this.place;
    return {
      has: (key) => !!context?.find(key),
      get: (key) => context!.find(key)!.value,
    } as Map<unknown, unknown>;
  }

  provide(key: unknown, value: unknown): void {
    const context = new Provision(key, value, this.inner.context);
    this.inner = { ...this.inner, context };
  }

  nextId(): string {
    const id = this.#ids!.next();
    this.idList += ` ${encodeURIComponent(id)}`;
    return id;
  }

  afterHydration(): void {}

  commit(): void {}

  findParent(): undefined {
    return undefined;
  }

  override wake(): void {
    this.isDirty = true;
    this.#retry?.schedule();
  }

  override report(error: unknown): void {
    this.#request.report(error, this);
  }

  /** Writes the scope here, or leaves a task that will. */
  writeTo(writer: Writer): void {
    const place = this.place;
    if (this.#request.hasGivenUp(place)) return;
    if (writer.isFull) writer.defer(place, (later) => this.writeTo(later)).schedule();
    else writer.attempt(ServerScope.#enter, place, this);
  }

  static #enter(writer: Writer, _place: Place, scope: ServerScope): void {
    writer.scope = scope;
    if (writer.depth >= DEPTH_LIMIT) {
      throw new RangeError(
        `It is nested in more than ${DEPTH_LIMIT} elements and views. Does one render itself ` +
          'without end?',
      );
    }
    let content: unknown;
    try {
      content = scope.run(writer);
    } catch (thrown) {
      if (thrown !== SUSPENDED) throw thrown;
      return scope.#suspend(writer);
    }
    writer.depth++;
    scope.write(writer, content);
  }

  #suspend(writer: Writer): void {
    this.#retry = writer.defer(this.place, (later) => this.writeTo(later));
    this.#retry.waiter = this;
  }

  /** Runs the body until it sets no state of its own, and gives its content. */
  run({ ids }: Writer): unknown {
    this.#ids = ids;
    setServedRender(this);
    try {
      let content: unknown;
      let runs = 0;
      do {
        if (++runs > RENDER_LIMIT) {
          throw new Error(
            `It rendered more than ${RENDER_LIMIT} times. Set state in a body only on a condition.`,
          );
        }
        this.prepare();
        this.isDirty = false;
        this.inner = this.place;
        content = runBody(this);
      } while (this.isDirty);
      return content;
    } catch (thrown) {
      if (!isThenable(thrown)) throw thrown;
      suspendOnThrown(this, thrown);
      throw SUSPENDED;
    } finally {
      setServedRender(undefined);
      this.commitSteps = undefined;
      if (this.attachments || this.hooks.some(mayHoldSomething)) {
        this.#request.scopesToStop.add(this);
      }
    }
  }
}
