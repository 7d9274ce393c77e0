import { uniqueTag } from '../../support/elements.js';
import { DEFINED_TAG } from './actors.js';
import { ROOTS } from './generator.js';
import { Model } from './model.js';
import { perform } from './operations.js';
import { Probe } from './probe.js';

/** One scenario's nodes, its model, and the record of what has happened. */
export class Stage {
  /** Roots and actors, by name. */
  nodes = new Map();
  /** What `provide` returned, by the node's name. */
  handles = new Map();
  /** The state setter of each actor that has rendered. */
  setters = new Map();
  probes = [];
  traps = [];
  thrown = [];
  complaints = [];

  constructor(cast, frameDocument) {
    this.model = new Model(cast);
    this.frameDocument = frameDocument;
    for (const root of ROOTS) {
      const owner = root === 'frame' ? frameDocument : document;
      this.nodes.set(root, owner.body.appendChild(owner.createElement('div')));
    }
    for (const { name, isDefined, provides, layout, parent } of cast) {
      const element = document.createElement(isDefined ? DEFINED_TAG : uniqueTag());
      this.nodes.set(name, Object.assign(element, { id: name, stage: this, provides, layout }));
      Object.assign(this.model.actors.get(name), { isDefined, isUpgraded: isDefined });
      perform(this, { type: 'insert', actor: name, parent, method: 'append' });
    }
  }

  addProbe(actor, scope, host) {
    const probe = new Probe(this, actor, scope, host);
    this.probes.push(probe);
    return probe;
  }

  probesOf(actor, scope) {
    return this.probes.filter((probe) => probe.actor === actor && probe.scope === scope);
  }

  /** Each trap goes off once. */
  spring({ actor, scope, name }, moment) {
    const at = this.traps.findIndex(
      (trap) => trap.actor === actor && trap.scope === scope && trap.moment === moment,
    );
    if (at < 0) return;
    const [{ operations, throws }] = this.traps.splice(at, 1);
    for (const operation of operations) perform(this, operation);
    // What a half-written template shows after a throw is lit's business.
    if (!throws || moment === 'commit') return;
    const error = new Error(`Error ${this.thrown.length} from the ${moment} of ${name}`);
    this.thrown.push(error);
    throw error;
  }

  /** Takes everything out of the page. */
  clear() {
    this.traps = [];
    for (const name of this.model.actors.keys()) perform(this, { type: 'remove', actor: name });
    for (const handle of this.handles.values()) handle.dispose();
    for (const root of ROOTS) this.nodes.get(root).remove();
  }
}
