import type { Range } from '../dom/range.js';
import { afterRenders } from '../runtime/scheduler.js';

/** Ranges among the children of one node. They nest, and never overlap otherwise. */
export class Ranges<R extends Range> {
  /** By start and by end marker. Of several on the same markers, the last is the innermost. */
  readonly #byMarker = new Map<Node, R[]>();
  /** Answers for neighbours to copy. They last for one update, because nodes can move. */
  #answers: Map<Node, R | undefined> | undefined;

  get isEmpty(): boolean {
    return !this.#byMarker.size;
  }

  add(range: R): void {
    this.#store(range, [...(this.#byMarker.get(range.start) ?? []), range]);
    for (let node: Node | null = range.start; node && node !== range.end; node = node.nextSibling) {
      this.#answers?.delete(node);
    }
  }

  delete(range: R): void {
    this.#store(
      range,
      this.#byMarker.get(range.start)!.filter((other) => other !== range),
    );
    this.#answers?.clear();
  }

  #store({ start, end }: Range, ranges: R[]): void {
    for (const marker of [start, end]) {
      if (ranges.length) this.#byMarker.set(marker, ranges);
      else this.#byMarker.delete(marker);
    }
  }

  /** Gives the innermost range around `child`. A range is not around its own start marker. */
  around(child: Node): R | undefined {
    if (!this.#answers) {
      this.#answers = new Map();
      afterRenders(() => (this.#answers = undefined));
    }
    const range = this.#search(child, this.#answers);
    this.#answers.set(child, range);
    return range;
  }

  /** Looks both ways at once, so that a child at either end of a long list is found quickly. */
  #search(child: Node, answers: Map<Node, R | undefined>): R | undefined {
    let before: Node | null = child.previousSibling;
    let after: Node | null = (this.#at(child)?.end ?? child).nextSibling;
    while (before && after) {
      const rangeBefore = this.#at(before);
      const rangeAfter = this.#at(after);
      if (rangeBefore?.start === before) return rangeBefore;
      if (rangeAfter?.end === after) return rangeAfter;
      // A range that lies wholly to one side counts as one node: its start marker.
      before = rangeBefore?.start ?? before;
      if (answers.has(before)) return answers.get(before);
      if (answers.has(after)) return answers.get(after);
      before = before.previousSibling;
      after = (rangeAfter?.end ?? after).nextSibling;
    }
    return undefined;
  }

  #at(marker: Node): R | undefined {
    return this.#byMarker.get(marker)?.at(-1);
  }
}
