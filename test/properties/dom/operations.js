// Each operation changes the model first and the page second, because the page's callbacks may
// perform further operations before the call returns.
import { flushSync, provide } from 'hook-element';
import { defineActor, Theme } from './actors.js';

export function perform(stage, operation) {
  OPERATIONS[operation.type](stage, operation, stage.nodes.get(operation.actor));
}

const OPERATIONS = {
  insert({ model, nodes }, { actor, parent, method }, element) {
    if (model.contains(actor, parent)) return;
    const target = nodes.get(parent);
    const staysInDocument =
      model.documentOf(actor) && model.documentOf(actor) === model.documentOf(parent);
    model.place(actor, parent, { replacesChildren: method === 'replaceChildren' });
    if (method === 'append' || method === 'replaceChildren') target[method](element);
    else if (method === 'moveBefore' && target.moveBefore && staysInDocument) {
      target.moveBefore(element, target.firstChild);
    } else target.insertBefore(element, target.firstChild);
  },

  remove({ model }, { actor }, element) {
    model.place(actor, undefined);
    element.remove();
  },

  removeAndReturn(stage, { actor }) {
    const { parent = 'left' } = stage.model.actors.get(actor);
    perform(stage, { type: 'remove', actor });
    perform(stage, { type: 'insert', actor, parent, method: 'append' });
  },

  adopt({ model, frameDocument }, { actor }, element) {
    model.place(actor, undefined);
    frameDocument.adoptNode(element);
  },

  define({ model }, { actor }, element) {
    if (model.actors.get(actor).isDefined) return;
    model.define(actor);
    defineActor(element.localName);
  },

  assignSlot({ model }, { actor, slot }, element) {
    model.actors.get(actor).slot = slot;
    element.slot = slot;
  },

  setAttribute({ model }, { actor, name, value }, element) {
    model.setAttribute(actor, name, value);
    element.setAttribute(name, value);
  },

  removeLabel({ model }, { actor }, element) {
    model.setAttribute(actor, 'label', undefined);
    element.removeAttribute('label');
  },

  setProperty({ model }, { actor, name, value }, element) {
    model.actors.get(actor).properties[name] = value;
    element[name] = value;
  },

  setLayout({ model }, { actor, layout }, element) {
    model.actors.get(actor).layout = layout;
    element.layout = layout;
  },

  toggleSlot(stage, { actor }) {
    const { layout } = stage.model.actors.get(actor);
    perform(stage, { type: 'setLayout', actor, layout: { ...layout, hasSlot: !layout.hasSlot } });
  },

  increment({ model, setters }, { actor }) {
    if (!setters.has(actor)) return;
    model.actors.get(actor).count++;
    setters.get(actor)((count) => count + 1);
  },

  provide({ model, nodes, handles }, { node, value }) {
    const theme = `given to ${node}:${value}`;
    model.provided.set(node, theme);
    if (handles.has(node)) handles.get(node).value = theme;
    else handles.set(node, provide(nodes.get(node), Theme, theme));
  },

  dispose({ model, handles }, { node }) {
    model.provided.delete(node);
    handles.get(node)?.dispose();
    handles.delete(node);
  },

  perform(stage, { actor }) {
    stage.probesOf(actor, 'element')[0]?.perform?.();
  },

  /** Settles one of the actor's promises, aborted or not. The newest has the number 0. */
  finish({ probes }, { actor, which, succeeds }) {
    const unfinished = probes
      .filter((probe) => probe.actor === actor)
      .reverse()
      .flatMap((probe) => probe.runs.filter((run) => !run.outcome))
      .reverse();
    unfinished[which % unfinished.length]?.finish(succeeds);
  },

  flushSync: () => flushSync(),

  trap(stage, trap) {
    stage.traps.push(trap);
    if (trap.bait) perform(stage, { type: trap.bait, actor: trap.actor });
  },
};
