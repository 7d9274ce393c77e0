// What the page should be, as plain data. It knows neither the DOM nor the library.
import { ROOTS } from './generator.js';

export const DEFAULT_THEME = 'default';
export const DEFAULT_WORD = 'unset';

export class Model {
  /** By name. */
  actors = new Map();
  /** The values given to `provide`, by the name of a root or an actor. */
  provided = new Map();

  constructor(cast) {
    for (const { name, provides, layout } of cast) {
      this.actors.set(name, {
        name,
        provides,
        layout,
        parent: undefined,
        slot: '',
        isDefined: false,
        isUpgraded: false,
        attributes: {},
        /** Before the upgrade, only what was assigned. */
        properties: {},
        count: 0,
        /** 'page', 'frame' or undefined. */
        document: undefined,
        /** How often it has left a document. A move within one does not count. */
        departures: 0,
      });
    }
  }

  /** Whether `node` is the actor or lies in it. */
  contains(name, node) {
    return node !== undefined && (node === name || this.contains(name, this.#parentOf(node)));
  }

  #parentOf(node) {
    return this.actors.get(node)?.parent;
  }

  documentOf(node) {
    if (ROOTS.includes(node)) return node === 'frame' ? 'frame' : 'page';
    return node && this.documentOf(this.#parentOf(node));
  }

  isLive(name) {
    const { isUpgraded, document } = this.actors.get(name);
    return isUpgraded && document !== undefined;
  }

  /** Without a parent, this is a removal. */
  place(name, parent, { replacesChildren = false } = {}) {
    for (const other of this.actors.values()) {
      if (replacesChildren && other.parent === parent) other.parent = undefined;
    }
    this.actors.get(name).parent = parent;
    this.#followTree();
  }

  define(name) {
    this.actors.get(name).isDefined = true;
    this.#followTree();
  }

  #followTree() {
    for (const actor of this.actors.values()) {
      const document = this.documentOf(actor.name);
      if (actor.document && actor.document !== document) actor.departures++;
      actor.document = document;
      // The iframe has a registry of its own, which lacks our tags.
      if (actor.isDefined && !actor.isUpgraded && document === 'page') {
        actor.isUpgraded = true;
        actor.properties = { ...actor.attributes, ...actor.properties };
      }
    }
  }

  /** `undefined` removes it. */
  setAttribute(name, attribute, value) {
    const { attributes, properties, isUpgraded } = this.actors.get(name);
    if (value === undefined && attributes[attribute] === undefined) return;
    attributes[attribute] = value;
    if (isUpgraded) properties[attribute] = value;
  }

  #wordOf(actor, property) {
    return actor.properties[property] ?? DEFAULT_WORD;
  }

  /** The text of each of the actor's scopes, but for its async phases. */
  textsOf(name) {
    const actor = this.actors.get(name);
    const words = `${this.#wordOf(actor, 'label')},${this.#wordOf(actor, 'mirrored')}`;
    const inWrappers = this.#themeInWrappers(actor) ?? this.#themeIn(actor);
    return {
      element: `${actor.count} ${this.#themeAt(name)} ${words}`,
      view: `${actor.count} ${inWrappers}`,
      child: `${actor.count} ${inWrappers}`,
      sibling: `${actor.count} ${this.#themeIn(actor)}`,
    };
  }

  // The nearest provider, by a walk up the flat tree.

  /** What the node itself reads. */
  #themeAt(node) {
    if (this.provided.has(node)) return this.provided.get(node);
    const actor = this.actors.get(node);
    if (!actor) return DEFAULT_THEME;
    const parent = this.actors.get(actor.parent);
    if (!parent?.isUpgraded) return this.#themeAt(actor.parent);
    const isInDefaultSlot = parent.layout.hasSlot && actor.slot === '';
    return (isInDefaultSlot ? this.#themeInWrappers(parent) : undefined) ?? this.#themeIn(parent);
  }

  /** What an actor's content and light children read, outside its wrappers. */
  #themeIn(actor) {
    if (!actor.provides) return this.#themeAt(actor.name);
    return `${actor.name}:${this.#wordOf(actor, 'label')}`;
  }

  #themeInWrappers(actor) {
    const depth = actor.layout.wrappers.findLastIndex((wrapper) => !wrapper.startsWith('plain'));
    return depth < 0 ? undefined : `${actor.name}${depth}:${this.#wordOf(actor, 'label')}`;
  }
}
