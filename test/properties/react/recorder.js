import { textOf } from '../../support/elements.js';
import { focusedElement } from '../../support/focus.js';

/** The instances, the text and the log of one program as it runs on one library. */
export class Recorder {
  #root;
  #latestByPath = new Map();
  #mountCount = 0;
  #entries = [];
  #refs = [];

  constructor(root) {
    this.#root = root;
  }

  /** A path is the parent's, a slash, and a place in the parent, such as `0.b` or `slot0`. */
  mount(path, kind) {
    const generation = (this.#latestByPath.get(path)?.generation ?? 0) + 1;
    const lastSlash = path.lastIndexOf('/');
    const instance = {
      name: `${path}#${generation}`,
      kind,
      generation,
      rank: this.#mountCount++,
      parent: lastSlash < 0 ? undefined : this.#latestByPath.get(path.slice(0, lastSlash)),
      isSlotted: path.startsWith('slot', lastSlash + 1),
      writers: [],
    };
    this.#latestByPath.set(path, instance);
    return instance;
  }

  log(entry) {
    this.#entries.push(entry);
  }

  noteRef(line) {
    this.#refs.push(line);
  }

  text() {
    return textOf(this.#root);
  }

  /** The instances that the page shows, in its order. */
  #shown() {
    const paths = this.text().match(/(?<=\[)[^#]+/g) ?? [];
    return paths.map((path) => this.#latestByPath.get(path));
  }

  /** Makes a batch's writes, each to one of the states and reducers that are on the page. */
  write(batch) {
    const shown = this.#shown();
    shown[batch[0].target % shown.length].node?.focus({ preventScroll: true });
    const writers = shown.flatMap((instance) => instance.writers.filter(Boolean));
    for (const update of batch) writers[update.target % writers.length](update);
  }

  /** What has happened since the last call. */
  takeStep() {
    const focused = this.#shown().find(({ node }) => node === focusedElement())?.name;
    const [entries, refs] = [this.#entries.splice(0), this.#refs.splice(0)];
    return { text: this.text(), entries, refs, focused };
  }
}
