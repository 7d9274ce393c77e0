// What must agree between a step on React and the same step on this library.
import { assertSame, assertThat } from '../assertions.js';
import { cleanedUpBefore, commitsOf, lineageOf, withSiblingsInConnectionOrder } from './commits.js';

const NO_COMMIT = { renders: [], memos: [], removals: [], effects: [], entries: [] };

function describe({ type, phase = '', instance, position, inputs, page }) {
  const seen = page === undefined ? '' : ` sees ${page}`;
  return `${instance.name} hook ${position}: ${phase} ${type} (${inputs ?? 'always'})${seen}`;
}

/** Keeps each instance's own order, and forgets the order among instances. */
function byInstance(entries) {
  const nameOf = (entry) => entry.instance.name;
  return [...entries].sort((a, b) => nameOf(a).localeCompare(nameOf(b))).map(describe);
}

const byName = (lines) => lines.toSorted((a, b) => a.split(':')[0].localeCompare(b.split(':')[0]));

export function assertAgreement(ours, reacts, step) {
  assertSame(ours.text, reacts.text, `the text after ${step}`);
  assertSame(ours.focused, reacts.focused, `the focus after ${step}`);
  assertSame(byName(ours.refs), byName(reacts.refs), `the ref callbacks in ${step}`);
  const [ourCommits, reactCommits] = [commitsOf(ours.entries), commitsOf(reacts.entries)];
  for (let at = 0; at < Math.max(ourCommits.length, reactCommits.length); at++) {
    const [our, react] = [ourCommits[at] ?? NO_COMMIT, reactCommits[at] ?? NO_COMMIT];
    const where = `commit ${at + 1} of ${step}`;
    assertSame(
      our.effects.map(describe),
      withSiblingsInConnectionOrder(react.effects).map(describe),
      `the effects in ${where}`,
    );
    assertSame(byInstance(our.memos), byInstance(react.memos), `the memos in ${where}`);
    assertSame(byInstance(our.removals), byInstance(react.removals), `the removals in ${where}`);
    assertRemovalOrder(our, where);
    assertRenders(our, react, where);
  }
}

/** React leaves a removal's passive cleanups for later, so here the contract is the oracle. */
function assertRemovalOrder({ removals, effects, entries }, where) {
  const instances = removals.map((entry) => entry.instance);
  instances.forEach((instance, at) => {
    for (const ancestor of cleanedUpBefore(instance)) {
      assertThat(
        !instances.includes(ancestor, at),
        `${instance.name} was cleaned up before its ancestor ${ancestor.name} in ${where}`,
      );
    }
  });
  assertThat(
    !effects.length || entries.indexOf(removals.at(-1)) < entries.indexOf(effects[0]),
    `an effect ran before the removals were cleaned up in ${where}`,
  );
}

/** React may run a body only to find that nothing changed, so its count is an upper bound. */
function assertRenders(our, react, where) {
  const instances = our.renders.map((entry) => entry.instance);
  instances.forEach((instance, at) => {
    const runsIn = ({ renders }) => renders.filter((run) => run.instance.name === instance.name);
    assertThat(
      runsIn(our).length <= runsIn(react).length,
      `${instance.name} rendered more often than on React in ${where}`,
    );
    for (const ancestor of lineageOf(instance.parent)) {
      assertThat(
        !instances.includes(ancestor, at),
        `${instance.name} rendered before its ancestor ${ancestor.name} in ${where}`,
      );
    }
  });
}
