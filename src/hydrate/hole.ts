import { DEV } from '../runtime/dev.js';
import { CLOSE, OPEN } from './markers.js';
import { warnOfMismatch } from './mismatch.js';

export function commentText(node: Node | null | undefined): string | undefined {
  return node?.nodeType === 8 ? (node as Comment).data : undefined;
}

/** Gives the words of a comment that opens a range: its depth, its label, and any ids. */
export function readOpening(node: Node | null): string[] | undefined {
  const text = commentText(node);
  return text?.[0] === OPEN && text[1] ? text.slice(1).split(' ') : undefined;
}

/** The last node of the range that `node` opens, or `node` itself. `null` if a parser tore it. */
export function lastOf(node: ChildNode): ChildNode | null {
  const depth = readOpening(node)?.[0];
  let last: ChildNode | null = node;
  while (depth && last && commentText(last) !== CLOSE + depth) last = last.nextSibling;
  return last;
}

/** Removes the siblings from `first` until `end`. */
function removeUntil(first: ChildNode | null, end: Node | null): void {
  for (let node = first; node && node !== end; node = first) {
    first = node.nextSibling;
    node.remove();
  }
}

let current: Hole | undefined;

/** The hole that is being filled, if `marker` is one of the browser's in it. */
export function holeAt(marker: Node | null | undefined): Hole | undefined {
  return marker?.parentNode === current?.start.parentNode ? current : undefined;
}

/**
 * The server's nodes for one position, which the templates, inline scopes and texts that lit writes
 * there take in turn. A node that moved would lose its focus, so only markers move: lit's wait
 * behind the server's nodes, where clearing a part harms nothing, and then go in between them.
 */
export class Hole {
  /** For a marker of the browser's, the last of the nodes that are to follow it. */
  readonly #claims = new Map<Node, ChildNode>();
  /** The server's comments that are needed only until the end. */
  readonly #spent: ChildNode[] = [new Comment()];
  #previous = this.#spent[0];

  constructor(readonly start: ChildNode) {}

  /** Runs `write`, which renders between `start` and `end`. */
  fill(end: Node | null, write: () => void): void {
    const { start } = this;
    const outer = current;
    start.before(this.#previous);
    start.parentNode!.insertBefore(start, end);
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- lit's calls find it there
    current = this;
    try {
      write();
    } finally {
      current = outer;
      if (DEV && this.#next() !== start) warnOfMismatch('the server rendered more');
      removeUntil(this.#previous.nextSibling, start);
      let previous = this.#spent[0];
      for (let node = start, next; node !== end; node = next!) {
        next = node.nextSibling;
        previous.after(node);
        previous = this.#claims.get(node) ?? node;
      }
      for (const comment of this.#spent) comment.remove();
    }
  }

  /** Passes the empty comments that keep texts apart. */
  #next(): ChildNode {
    const node = this.#previous.nextSibling!;
    if (node === this.start || commentText(node) !== '') return node;
    node.remove();
    return this.#next();
  }

  /**
   * Offers the next text or range to `accept`, for the part that starts at `marker`, and gives its
   * answer. What it refuses is removed.
   */
  claim<T>(marker: Node, accept: (first: ChildNode, last: ChildNode) => T): T | undefined {
    const first = this.#next();
    if (first === this.start) return void (DEV && warnOfMismatch('the server rendered less'));
    const last = lastOf(first);
    const answer = last ? accept(first, last) : undefined;
    if (answer) {
      this.#claims.set(marker, (this.#previous = last!));
      if (first !== last) this.#spent.push(first, last!);
    } else {
      if (DEV)
        warnOfMismatch('the server rendered another template, or HTML that a parser rearranges');
      removeUntil(first, last?.nextSibling ?? this.start);
    }
    return answer;
  }
}
