import { nothing, provide, render } from 'hook-element';
import { build } from './build.js';
import { applyEdit, placeOf } from './edits.js';
import { Theme } from './elements.js';
import { KINDS } from './kinds.js';
import { isInScope, placesIn } from './model.js';

const HOST_TAGS = {
  ourElement: 'our-element',
  lightElement: 'light-element',
  litElement: 'lit-element',
  render: 'div',
};

/** One scenario's page, its tree, and the record of what its views and refs have heard. */
export class Stage {
  page = document.body.appendChild(document.createElement('div'));
  /** What the tree shows now. */
  places = [];
  /** The views whose effect is set up and not yet cleaned up. */
  running = new Set();
  /** The node that each ref callback holds, by address. */
  held = new Map();
  complaints = [];
  #pageTheme = provide(this.page, Theme, 'page');
  #tree;
  #treeBeforeChange;
  #refs = new Map();
  #hostElement;
  #rootPart;

  constructor(host, content) {
    this.host = host;
    this.#hostElement = this.page.appendChild(document.createElement(HOST_TAGS[host]));
    this.#setTree(content);
    this.#render(build(this, content));
  }

  #setTree(tree) {
    this.#tree = tree;
    this.places = placesIn(tree, this.#pageTheme.value);
  }

  #render(content) {
    if (this.host === 'render') this.#rootPart = render(content, this.#hostElement);
    else this.#hostElement.content = content;
  }

  nodeAt(address) {
    return this.places.find((place) => place.address === address)?.node;
  }

  /** Makes all the changes in one run of script. */
  change(changes) {
    this.#treeBeforeChange = this.#tree;
    const renderers = changes.map((change) => this.#make(change));
    if (renderers.includes('host')) this.#render(build(this, this.#tree));
    for (const life of this.running) if (renderers.includes(life.address)) life.render();
  }

  undo() {
    // A copy, or a view that has since rendered by itself would be passed over as unchanged.
    this.#setTree(structuredClone(this.#treeBeforeChange));
    this.#render(build(this, this.#tree));
  }

  /** Gives the address of the view that has to render for the change, or 'host'. */
  #make(change) {
    if (change.type === 'moveHost') {
      this.page.append(this.#hostElement);
    } else if (change.type === 'removeHostAndReturn') {
      this.#hostElement.remove();
      this.#rootPart?.setConnected(false);
      this.#require(!this.running.size, 'A view outlives the removal of its host');
      this.#require(!this.held.size, 'A ref outlives the removal of its host');
      this.page.append(this.#hostElement);
      this.#rootPart?.setConnected(true);
    } else if (change.type === 'setPageTheme') {
      this.#pageTheme.value = change.word;
      this.places = placesIn(this.#tree, change.word);
    } else {
      return this.#edit(change);
    }
  }

  #edit(edit) {
    const place = placeOf(edit, this.places);
    if (!place) return undefined;
    this.#setTree(applyEdit(edit, place));
    let above = edit.isLocal && place.parent;
    while (above && !KINDS[above.node.type].isView) above = above.parent;
    return [...this.running].some((life) => life.address === above?.address)
      ? above.address
      : 'host';
  }

  /** An error thrown here would be caught by the library, so complaints are kept for later. */
  #require(isTrue, complaint) {
    if (!isTrue) this.complaints.push(complaint);
  }

  start(life) {
    this.#require(!this.running.has(life), `The view at ${life.address} started twice`);
    this.running.add(life);
    life.starts++;
    return () =>
      this.#require(this.running.delete(life), `The view at ${life.address} stopped twice`);
  }

  /** Half of the callbacks return a cleanup, and half wait for `undefined`. */
  refFor(address) {
    const name = `The ref at ${address}`;
    const returnsCleanup = address.length % 2 === 0;
    const isLate = isInScope(address, !/^(litElement|render)$/.test(this.host));
    const letGo = (node) => {
      this.#require(this.held.has(address), `${name} let go twice`);
      if (!node || this.held.get(address) === node) this.held.delete(address);
    };
    const callback = (node) => {
      this.#require(node || !returnsCleanup, `${name} got undefined in place of its cleanup`);
      if (!node) return letGo();
      this.#require(node.isConnected || !isLate, `${name} got a node outside the page`);
      this.held.set(address, node);
      return returnsCleanup ? () => letGo(node) : undefined;
    };
    if (!this.#refs.has(address)) this.#refs.set(address, callback);
    return this.#refs.get(address);
  }

  /** Takes the content out, and leaves the host in the page. */
  empty() {
    this.#setTree({ type: 'nothing', children: [] });
    this.#render(nothing);
  }

  remove() {
    this.#hostElement.remove();
    this.#rootPart?.setConnected(false);
    this.#pageTheme.dispose();
    this.page.remove();
  }
}
