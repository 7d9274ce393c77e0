import { afterRenders } from '../runtime/scheduler.js';

let loweredCount = 0;

/** Without one, nothing on the page is hidden, and nobody needs to look for it. */
export function isAnyCurtainDown(): boolean {
  return loweredCount > 0;
}

/** Hides content for as long as any scope in it waits, and keeps what must wait until it shows. */
export class Curtain {
  #waits = 0;
  readonly #onChange: () => void;
  readonly #waiting = new Set<Resumable>();

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get isDown(): boolean {
    return this.#waits > 0;
  }

  /** Keeps it down until the returned function is called. */
  lower(): () => void {
    this.#add(1);
    return () => this.#add(-1);
  }

  #add(change: number): void {
    this.#waits += change;
    loweredCount += change;
    this.#onChange();
    // A scope ends its wait before each render, which may begin another.
    if (!this.#waits && this.#waiting.size) afterRenders(this.#releaseIfUp);
  }

  readonly #releaseIfUp = (): void => {
    if (!this.isDown) this.releaseWaiting();
  };

  keepWaiting(waiter: Resumable): void {
    this.#waiting.add(waiter);
  }

  forget(waiter: Resumable): void {
    this.#waiting.delete(waiter);
  }

  releaseWaiting(): void {
    for (const waiter of this.#waiting) afterRenders(() => waiter.resume());
    this.#waiting.clear();
  }
}

/** What waits behind a curtain. When it resumes, it may find another in its way. */
export interface Resumable {
  resume(): void;
}
