import type { Range } from '../dom/range.js';
import { reportUncaught } from '../runtime/errors.js';
import { afterRenders } from '../runtime/scheduler.js';
import {
  ASK_AGAIN,
  type ContextCallback,
  type ContextEvent,
  type Unsubscribe,
} from './protocol.js';
import { listenAt, send, type Responder } from './site.js';

/** Serves one value to the requests that reach it, and keeps its subscribers current. */
export class Provider implements Responder {
  readonly #subscribers = new Map<ContextCallback, Unsubscribe>();
  /** How to make a subscriber ask again, for each that has not been told to since it last asked. */
  readonly #settled = new Map<ContextCallback, () => void>();
  /** The slots through which subscribers reach it. */
  #slots: Set<Element> | undefined;
  #recheckSlots: (() => void) | undefined;
  #value: unknown;
  #node: Node | undefined;
  #stopListening: (() => void) | undefined;

  constructor(
    readonly key: unknown,
    value: unknown,
    readonly range: Range | undefined,
    readonly servesOwnNode = false,
  ) {
    this.#value = value;
  }

  get value(): unknown {
    return this.#value;
  }

  set value(value: unknown) {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    this.#subscribers.forEach((unsubscribe, callback) => this.#deliver(callback, unsubscribe));
  }

  /** Serves from `node`: its own element, or the parent of its range. Says whether that is new. */
  listenAt(node: Node): boolean {
    if (node === this.#node) return false;
    this.#stopListening?.();
    this.#node = node;
    this.#stopListening = listenAt(node, this.key, this);
    return true;
  }

  /** Tells the provider above that some of its consumers may now be this one's. */
  announce(): void {
    if (this.#node) send(this.key, this.range?.start ?? this.#node);
  }

  stop(): void {
    this.#stopListening?.();
    this.#node = this.#stopListening = undefined;
    this.#releaseSubscribers();
    this.#subscribers.clear();
  }

  respond(event: ContextEvent, target: Node): void {
    event.stopImmediatePropagation();
    const { callback } = event;
    if (!callback) return this.askSubscribersAgain();
    if (!event.subscribe) return this.#deliver(callback);

    this.#settled.set(callback, callback[ASK_AGAIN] ?? this.#askOnBehalfOf(callback, target));
    this.#watchSlots(event);
    this.#deliver(callback, this.#subscribers.get(callback) ?? this.#subscribe(callback));
  }

  #subscribe(callback: ContextCallback): Unsubscribe {
    const unsubscribe: Unsubscribe = () => {
      if (this.#subscribers.get(callback) !== unsubscribe) return;
      this.#subscribers.delete(callback);
      this.#settled.delete(callback);
    };
    unsubscribe[ASK_AGAIN] = true;
    this.#subscribers.set(callback, unsubscribe);
    return unsubscribe;
  }

  #deliver(callback: ContextCallback, unsubscribe?: Unsubscribe): void {
    try {
      callback(this.#value, unsubscribe);
    } catch (error) {
      reportUncaught(error);
    }
  }

  /** A foreign consumer does not ask twice, so its request is repeated for it. */
  #askOnBehalfOf(callback: ContextCallback, target: Node): () => void {
    return () =>
      afterRenders(() => {
        const hasUnsubscribed = this.#node && !this.#subscribers.has(callback);
        if (target.isConnected && !hasUnsubscribed) send(this.key, target, callback, true);
      });
  }

  askSubscribersAgain(): void {
    for (const askAgain of this.#settled.values()) askAgain();
    this.#settled.clear();
  }

  /** A slot that is removed tells only its own listeners that its consumers have left. */
  #watchSlots(event: Event): void {
    if (this.#node!.getRootNode().nodeType !== Node.DOCUMENT_FRAGMENT_NODE) return;
    const path = event.composedPath() as Node[];
    const level = path.indexOf(this.#node!);
    for (const slot of path.slice(0, level + 1) as Element[]) {
      // The slots of an element that lies wholly below this provider make no difference to it.
      if (slot.localName === 'slot' && path.indexOf(slot.getRootNode()) >= level) {
        (this.#slots ??= new Set()).add(slot);
        slot.addEventListener(
          'slotchange',
          (this.#recheckSlots ??= () => this.#releaseSubscribers()),
        );
      }
    }
  }

  /** Those that are still served here bring their slots back as they ask. */
  #releaseSubscribers(): void {
    this.#slots?.forEach((slot) => slot.removeEventListener('slotchange', this.#recheckSlots!));
    this.#slots = undefined;
    this.askSubscribersAgain();
  }
}
