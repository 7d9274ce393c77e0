// Turns a step's log into commits, and holds the intended differences from React's order.

/**
 * A commit is a run of renders and all that follows until the next. Its `removals` are the
 * cleanups that no setup follows, and its `effects` all other cleanups and setups.
 */
export function commitsOf(entries) {
  const lastSetups = new Map();
  entries.forEach((entry, at) => entry.type === 'setup' && lastSetups.set(hookOf(entry), at));

  const commits = [];
  entries.forEach((entry, at) => {
    const isRemoval = entry.type === 'cleanup' && !(lastSetups.get(hookOf(entry)) > at);
    if (!commits.length || (entry.type === 'render' && commits.at(-1).effects.length)) {
      commits.push({ renders: [], memos: [], removals: [], effects: [], entries: [] });
    }
    const commit = commits.at(-1);
    const list = { render: 'renders', memo: 'memos' }[entry.type] ?? 'effects';
    commit[isRemoval ? 'removals' : list].push(entry);
    commit.entries.push(entry);
  });
  return commits;
}

const hookOf = ({ instance, position }) => `${instance.name} ${position}`;

/** An instance and its ancestors, the root first. */
export function lineageOf(instance) {
  return instance ? [...lineageOf(instance.parent), instance] : [];
}

/**
 * React takes siblings in the order of the tree. We take them in the order they were connected,
 * which is the order in which React mounted them, and light children before shadow content.
 * Nothing else is moved: not across phases, not within an instance, not past an ancestor.
 */
export function withSiblingsInConnectionOrder(effects) {
  const runs = [];
  for (const entry of effects) {
    const last = runs.at(-1)?.[0];
    if (last?.type === entry.type && last.phase === entry.phase) runs.at(-1).push(entry);
    else runs.push([entry]);
  }
  return runs.flatMap((run) => run.sort((a, b) => compareInstances(a.instance, b.instance)));
}

function compareInstances(first, second) {
  const [firstLine, secondLine] = [lineageOf(first), lineageOf(second)];
  const fork = firstLine.findIndex((instance, depth) => instance !== secondLine[depth]);
  const [a, b] = [firstLine[fork], secondLine[fork]];
  // One is the other's ancestor, or they are the same. React, too, has children first.
  if (!a || !b) return secondLine.length - firstLine.length;
  return b.isSlotted - a.isSlotted || a.rank - b.rank;
}

const isElement = ({ kind }) => kind === 'element' || kind === 'shadowless';

/**
 * The ancestors that must be cleaned up before `instance`. That is all of them, except that a view
 * goes with the template that holds it, and so before an element whose light child it is.
 */
export function cleanedUpBefore(instance) {
  const ancestors = [];
  let waitsForElements = isElement(instance);
  for (let child = instance; child.parent; child = child.parent) {
    waitsForElements ||= isElement(child.parent) && !child.isSlotted;
    if (waitsForElements || !isElement(child.parent)) ancestors.push(child.parent);
  }
  return ancestors;
}
