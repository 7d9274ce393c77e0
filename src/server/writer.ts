import type { Place } from './place.js';
import type { Request } from './request.js';
import type { ServerScope } from './server-scope.js';
import { Task, type Piece } from './task.js';
import type { Step } from './template.js';
import { writeSteps, writeValue } from './write-value.js';

/** About how many characters are written before the reader is asked whether it wants more. */
export const CHUNK_SIZE = 16_384;

/** Counts ids. What runs later counts apart, so that no id depends on which promise came first. */
export class IdSource {
  readonly #prefix: string;
  #count = 0;

  constructor(prefix: string) {
    this.#prefix = prefix;
  }

  next(): string {
    return `${this.#prefix}-${++this.#count}`;
  }

  branch(): IdSource {
    return new IdSource(this.next());
  }
}

/** The output of one task, and where in the tree it has got to. */
export class Writer {
  /** What has been written since the last of `#pieces`. */
  html = '';
  #pieces: Piece[] = [];
  /** Counts with `html` towards the size of a chunk. */
  spent = 0;
  /** The scope whose content is being written. The page's own has none. */
  scope: ServerScope | undefined;
  /** How many elements and views are around. */
  depth = 0;
  /** How many ranges of markers are around. */
  level = 0;

  constructor(
    readonly request: Request,
    readonly ids: IdSource,
  ) {}

  get isFull(): boolean {
    return this.html.length + this.spent > CHUNK_SIZE;
  }

  // Tags, hosts and views reach what is inside them through these two, and so import no cycle.

  writeValue(place: Place, value: unknown, isItem?: boolean): void {
    writeValue(this, place, value, isItem);
  }

  writeSteps(place: Place, steps: Step[], values: unknown[]): void {
    writeSteps(this, place, steps, values);
  }

  /** A writer for this point of the tree, with an output of its own. */
  fork(ids = this.ids.branch()): Writer {
    const writer = new Writer(this.request, ids);
    writer.scope = this.scope;
    writer.depth = this.depth;
    writer.level = this.level;
    return writer;
  }

  add(piece: Piece): void {
    this.spent += this.html.length;
    this.#pieces.push(this.html, piece);
    this.html = '';
  }

  /** Leaves room here for a task, which runs once it is scheduled. */
  defer(place: Place, work: Task['work'], ids?: IdSource): Task {
    const task = new Task(this.request, place, work, this.fork(ids)).open();
    this.add(task);
    return task;
  }

  /** Runs `write` at once as part of this chunk, and gives its output without adding it. */
  capture(write: Task['work'], place: Place): Piece[] {
    const inner = this.fork(this.ids);
    inner.spent = this.spent + this.html.length;
    const pieces = inner.run(write, place);
    this.spent = inner.spent + inner.html.length - this.html.length;
    return pieces;
  }

  run(write: Task['work'], place: Place): Piece[] {
    this.attempt(write, place);
    return [...this.#pieces.splice(0), this.html];
  }

  /** If `write` throws, its output is taken back and the error goes to the boundary of `place`. */
  attempt<Argument>(
    write: (writer: Writer, place: Place, argument: Argument) => void,
    place: Place,
    argument?: Argument,
  ): void {
    const { html, scope, depth, level } = this;
    const pieceCount = this.#pieces.length;
    try {
      write(this, place, argument!);
    } catch (error) {
      this.html = html;
      this.#pieces.length = pieceCount;
      this.request.fail(error, this.scope, place);
    }
    this.scope = scope;
    this.depth = depth;
    this.level = level;
  }
}
