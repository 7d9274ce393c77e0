import type { Subscriber } from './protocol.js';
import { isSlot, slottedInto } from './slots.js';

/** Tells the subscribers that reach a provider through a slot when they no longer do. */
export class SlotWatch {
  /** For each slot, its subscribers and the slotted node that each is in. */
  readonly #bySlot = new Map<HTMLSlotElement, Map<Subscriber, Node>>();
  readonly #slotsOf = new Map<Subscriber, HTMLSlotElement[]>();
  readonly #leadsToProvider: (slot: Node) => boolean;

  constructor(leadsToProvider: (slot: Node) => boolean) {
    this.#leadsToProvider = leadsToProvider;
  }

  /** `path` is that of the subscriber's request, and has the provider's node at `level`. */
  add(subscriber: Subscriber, path: Node[], level: number): void {
    this.delete(subscriber);
    for (let at = 0; at <= level; at++) {
      const slot = path[at];
      // The slots of an element that lies wholly below the provider make no difference to it.
      if (!isSlot(slot) || !path.includes(slot.getRootNode(), level)) continue;
      const slotted = path[at - 1] ?? subscriber.node;
      if (!slot.contains(slotted)) this.#watch(slot, subscriber, slotted);
    }
  }

  #watch(slot: HTMLSlotElement, subscriber: Subscriber, slotted: Node): void {
    if (!this.#bySlot.has(slot)) {
      this.#bySlot.set(slot, new Map());
      // A slot that is removed tells only its own listeners.
      slot.addEventListener('slotchange', this);
    }
    this.#bySlot.get(slot)!.set(subscriber, slotted);
    this.#slotsOf.set(subscriber, [...(this.#slotsOf.get(subscriber) ?? []), slot]);
  }

  delete(subscriber: Subscriber): void {
    for (const slot of this.#slotsOf.get(subscriber) ?? []) {
      const subscribers = this.#bySlot.get(slot)!;
      subscribers.delete(subscriber);
      if (subscribers.size) continue;
      this.#bySlot.delete(slot);
      slot.removeEventListener('slotchange', this);
    }
    this.#slotsOf.delete(subscriber);
  }

  handleEvent(event: Event): void {
    const slot = event.currentTarget as HTMLSlotElement;
    if (event.target !== slot) return;
    const staying = new Set(this.#leadsToProvider(slot) ? slottedInto(slot) : []);
    this.#bySlot.get(slot)?.forEach((slotted, subscriber) => {
      if (!staying.has(slotted)) subscriber.askAgain();
    });
  }
}
