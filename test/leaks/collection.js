import { nextFrame } from '@open-wc/testing';

const ATTEMPTS = 10;

/** Forces a collection from a task of its own, where no stack can hold on to an object. */
export async function collectGarbage() {
  await gc({ type: 'major', execution: 'async' });
}

/** Watches objects without keeping them alive. */
export class Watchlist {
  #references = [];

  add(object) {
    this.#references.push(new WeakRef(object));
    return object;
  }

  /**
   * Nodes and scripts are on two heaps, so a chain of them can take more than one collection. The
   * browser itself may also hold a removed node for a moment.
   */
  async countSurvivors() {
    for (let attempt = 0; attempt < ATTEMPTS && this.#references.length; attempt++) {
      if (attempt) await nextFrame();
      await collectGarbage();
      this.#references = this.#references.filter((reference) => reference.deref());
    }
    return this.#references.length;
  }
}
