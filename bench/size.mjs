// `npm run size`: what a page ships for one counter, lit-html included. Fails over the budget, or
// if the counter carries a feature that it does not import. `--modules` lists where its bytes go.
import { normalize, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { filesUnder, fromRoot, root } from '../scripts/paths.mjs';
import { SUBJECTS } from './catalog.mjs';
import { bundleCounters } from './counters.mjs';
import { integer, table } from './markdown.mjs';

// Just above the present size, so that growth does not go unnoticed.
const BUDGET_BYTES = 8500;

/** Features that the counter must not carry, by the paths of their modules. */
const UNUSED_FEATURES = {
  context: /context/,
  transition: /transition/,
  boundary: /boundar|suspense/,
  view: /views/,
};

const { values: options } = parseArgs({ options: { modules: { type: 'boolean' } } });

function strayFeatures(modules) {
  const library = filesUnder(fromRoot('dist/production')).map((file) => relative(root, file));
  return Object.entries(UNUSED_FEATURES).flatMap(([feature, pattern]) => {
    const files = library.filter((file) => pattern.test(file));
    if (files.length === 0) return `No module matches ${pattern}: update bench/size.mjs.`;
    return modules
      .filter(({ file }) => files.includes(normalize(file)))
      .map(({ file }) => `The counter holds ${feature} code: ${file}.`);
  });
}

const counters = await bundleCounters();
const { code, gzipped, modules } = counters.ours;

console.log(
  table([
    ['Counter', 'Minified', 'Minified and gzipped'],
    ...Object.entries(counters).map(([subject, counter]) => [
      SUBJECTS[subject].title,
      `${integer(counter.minified)} B`,
      `${integer(counter.gzipped)} B`,
    ]),
  ]),
);
if (options.modules) {
  const rows = modules.map(({ file, bytes }) => [file, `${integer(bytes)} B`]);
  console.log(`\n${table([['Module', 'Minified'], ...rows])}`);
}

const problems = strayFeatures(modules);
if (code.includes('context-request')) {
  problems.push('The counter holds context code: the "context-request" event.');
}
// Each of these is imported for one export that the counter does not use.
for (const { file } of modules.filter(({ file }) => /\/directives\/|css-tag/.test(file))) {
  problems.push(`The counter holds a part of lit that it does not use: ${file}.`);
}
const excess = gzipped - BUDGET_BYTES;
if (excess > 0) {
  problems.push(
    `The counter is ${integer(excess)} B over its budget of ${integer(BUDGET_BYTES)} B.`,
  );
}
for (const problem of problems) console.error(problem);
process.exitCode = problems.length ? 1 : 0;
