const finders = /* @__PURE__ */ new WeakMap<ParentNode, SlotFinder>();

/** Knows the slots of a shadow root by name, so that all its readers share one search. */
export class SlotFinder {
  /** Set by a render, which may have added a slot. */
  mayLackSlots = true;
  readonly #root: ParentNode;
  readonly #listeners = new Map<string, Set<EventListenerObject>>();
  readonly #slots = new Map<string, HTMLSlotElement>();

  static of(root: ParentNode): SlotFinder {
    if (!finders.has(root)) finders.set(root, new SlotFinder(root));
    return finders.get(root)!;
  }

  private constructor(root: ParentNode) {
    this.#root = root;
  }

  /** Tells `listener` when a slot of that name changes, until the returned function is called. */
  watch(name: string, listener: EventListenerObject): () => void {
    const listeners = this.#listeners.get(name) ?? new Set();
    this.#listeners.set(name, listeners.add(listener));
    this.#root.addEventListener('slotchange', this);
    return () => {
      listeners.delete(listener);
      if (!listeners.size) this.#listeners.delete(name);
      if (this.#listeners.size) return;
      this.#root.removeEventListener('slotchange', this);
      this.#slots.clear();
      this.mayLackSlots = true;
    };
  }

  /** Gives the first slot of that name, which is the one that gets the nodes. */
  find(name: string): HTMLSlotElement | undefined {
    const slot = this.#slots.get(name);
    const isStale = slot ? slot.name !== name || !this.#root.contains(slot) : this.mayLackSlots;
    if (isStale) this.#search();
    return this.#slots.get(name);
  }

  #search(): void {
    this.mayLackSlots = false;
    this.#slots.clear();
    for (const slot of this.#root.querySelectorAll('slot')) {
      if (!this.#slots.has(slot.name)) this.#slots.set(slot.name, slot);
    }
  }

  handleEvent(event: Event): void {
    const slot = event.target as HTMLSlotElement;
    // The change of a forwarded slot passes through this root too.
    if (!this.#root.contains(slot)) return;
    if (this.#slots.get(slot.name) !== slot) this.#search();
    this.#listeners.get(slot.name)?.forEach((listener) => listener.handleEvent(event));
  }
}
