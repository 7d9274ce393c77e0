// Runs a program on one library. It is written once, in the vocabulary that both share.
import { textOf } from '../../support/elements.js';
import { deferred } from '../../support/promises.js';
import { assertThat } from '../assertions.js';
import { CELL_COUNT, hasAny, RESOURCE_COUNT } from './generator.js';

const range = (length) => Array.from({ length }, (_, at) => at);

class Run {
  #gates = new Map();
  /** The effects that have been set up and not cleaned up. */
  running = new Set();
  faults = [];

  constructor(library, componentOf) {
    this.library = library;
    this.componentOf = componentOf;
    this.context = library.createContext();
  }

  gate(version, resource) {
    const name = `${version}.${resource}`;
    if (!this.#gates.has(name)) {
      const gate = deferred();
      gate.promise.catch(() => {});
      this.#gates.set(name, gate);
    }
    return this.#gates.get(name);
  }

  /** Gives a function from the cells to the content of `node`. */
  compile(node, path) {
    return NODES[node.type](this, node, path);
  }

  effect(name) {
    return () => {
      // As an object, because an old view and a new one may run effects of one name.
      const entry = { name };
      this.running.add(entry);
      return () => this.running.delete(entry) || this.faults.push(`${name} was cleaned up twice`);
    };
  }
}

const NODES = {
  component(run, { kind, cell, reads, defers, usesContext, children }, path) {
    const { group, use, useDeferredValue, useEffect, useLayoutEffect } = run.library;
    const parts = children.map((child, at) => run.compile(child, `${path}${at}`));
    const draw = run.componentOf(kind)((props) => {
      const given = usesContext ? use(run.context) : props.cells;
      const cells = defers ? useDeferredValue(given) : given;
      const { version } = cells[cell];
      useLayoutEffect(run.effect(`layout ${path} ${version}`), [version]);
      useEffect(run.effect(`passive ${path} ${version}`), [version]);
      const loaded = reads.map((resource) => use(run.gate(version, resource).promise));
      return group(`[${path} ${version} ${loaded}]`, ...parts.map((part) => part(cells)));
    });
    return (cells) => draw(usesContext ? {} : { cells });
  },
  choice(run, { cell, options }, path) {
    const parts = options.map((option, at) => run.compile(option, `${path}${'ab'[at]}`));
    return (cells) => parts[cells[cell].choice](cells);
  },
  keyed(run, { cell, content }, path) {
    const part = run.compile(content, `${path}k`);
    return (cells) => run.library.keyed(`${path} ${cells[cell].choice}`, part(cells));
  },
  suspense(run, { content }, path) {
    const { group, suspense } = run.library;
    const part = run.compile(content, `${path}s`);
    return (cells) => suspense(`(waits ${path})`, group(`(shows ${path})`, part(cells)));
  },
  errorBoundary(run, { content }, path) {
    const part = run.compile(content, `${path}e`);
    return (cells) => run.library.errorBoundary(() => `(failed ${path})`, part(cells));
  },
};

/** The steps that settle the promises of one write, each with its place in the order. */
function settlings(run, { order, fails }, version, mayFail) {
  return range(RESOURCE_COUNT)
    .map((resource) => ({
      rank: order[resource],
      step() {
        const gate = run.gate(version, resource);
        if (mayFail && fails[resource]) gate.reject(new Error('refused'));
        else gate.resolve(resource);
      },
    }))
    .sort((a, b) => a.rank - b.rank);
}

/**
 * Only one of two libraries may meet the rejection of a load that is superseded, and an error
 * boundary would remember it. So nothing fails until the last round with two writes is over, nor
 * where a context can start a load in a scope that a deferred value is about to remove.
 */
function stepsOf(run, { root, rounds }, at, write) {
  const { isTransition, first, second, isSecondOtherKind, settledBefore } = rounds[at];
  const isOvertaken = hasAny(root, 'defers') && hasAny(root, 'usesContext');
  const mayFail = !isOvertaken && rounds.slice(at).every((round) => !round.second);
  const rest = settlings(run, first, `${at}a`, mayFail);
  const steps = [() => write(first, `${at}a`, isTransition)];
  if (second) {
    steps.push(...rest.splice(0, settledBefore).map(({ step }) => step));
    steps.push(() => write(second, `${at}b`, isTransition !== isSecondOtherKind));
    rest.push(...settlings(run, second, `${at}b`, false));
  }
  return [...steps, ...rest.sort((a, b) => a.rank - b.rank).map(({ step }) => step)];
}

/** Gives, for the mount and for each round, the text after each step and the effects left running. */
export async function runWaiting(program, library, componentOf) {
  const { root, rounds } = program;
  const run = new Run(library, componentOf);
  const guarded = { type: 'errorBoundary', content: { type: 'suspense', content: root } };
  const content = run.compile(guarded, 'r');
  let write;
  const app = componentOf('view')(() => {
    const [cells, setCells] = library.useState(() =>
      range(CELL_COUNT).map(() => ({ version: 'start', choice: 0 })),
    );
    const [isPending, start] = library.useTransition();
    write = ({ cell, choice }, version, isTransition) => {
      const update = () => setCells((before) => before.with(cell, { version, choice }));
      if (isTransition) start(update);
      else update();
    };
    return library.group(
      isPending ? 'pending' : '',
      library.provided(run.context, cells, content(cells)),
    );
  });

  const node = document.body.appendChild(document.createElement('div'));
  let unmount;
  const mounting = [
    () => (unmount = library.mount(node, app())),
    ...settlings(run, rounds[0].first, 'start', false).map(({ step }) => step),
  ];
  const results = [];
  try {
    const later = rounds.map((_, at) => stepsOf(run, program, at, (...args) => write(...args)));
    for (const steps of [mounting, ...later]) {
      const before = textOf(node);
      const texts = [];
      for (const step of steps) {
        await library.act(step);
        texts.push(textOf(node));
      }
      results.push({ before, texts, effects: [...run.running].map(({ name }) => name).sort() });
    }
  } finally {
    await library.act(unmount);
    node.remove();
  }
  const faults = [
    ...run.faults,
    ...[...run.running].map(({ name }) => `${name} was not cleaned up`),
  ];
  assertThat(!faults.length, `On ${library.name}: ${faults.join(', ')}`);
  return results;
}
