import { parentOrHost } from './dom-scope.js';

/**
 * Finds the items at or below a node, through shadow roots, without a look at the others. An item
 * is filed only when the next search comes. Add it again after it has moved.
 */
export class NodeIndex<Item extends { readonly node: Node }> {
  readonly #unfiled: Set<Item>;
  readonly #ancestors = new Map<Item, Node[]>();
  readonly #byAncestor = new Map<Node, Set<Item>>();

  constructor(items?: Iterable<Item>) {
    this.#unfiled = new Set(items);
  }

  add(item: Item): void {
    this.delete(item);
    this.#unfiled.add(item);
  }

  delete(item: Item): void {
    if (this.#unfiled.delete(item)) return;
    for (const ancestor of this.#ancestors.get(item) ?? []) {
      const items = this.#byAncestor.get(ancestor)!;
      items.delete(item);
      if (!items.size) this.#byAncestor.delete(ancestor);
    }
    this.#ancestors.delete(item);
  }

  within(nodes: Node[]): Item[] {
    for (const item of this.#unfiled) this.#file(item);
    this.#unfiled.clear();
    const found: Item[] = [];
    for (const node of nodes) this.#byAncestor.get(node)?.forEach((item) => found.push(item));
    return found;
  }

  #file(item: Item): void {
    const ancestors: Node[] = [];
    for (let node: Node | null | undefined = item.node; node; node = parentOrHost(node)) {
      ancestors.push(node);
      this.#byAncestor.set(node, (this.#byAncestor.get(node) ?? new Set<Item>()).add(item));
    }
    this.#ancestors.set(item, ancestors);
  }
}
