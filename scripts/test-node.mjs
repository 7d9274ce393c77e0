// Runs the *.node.test.js files, or those in the files and folders given, with node:test.
// They import the built package. Node 20 cannot select test files by pattern, so this does.
import { spawnSync } from 'node:child_process';
import { resolve, sep } from 'node:path';
import { filesUnder, fromRoot } from './paths.mjs';

const testsIn = (path) =>
  (path.endsWith('.js') ? [path] : filesUnder(path)).filter((file) =>
    file.endsWith('.node.test.js'),
  );

// These have scripts of their own, because they install from the registry or build Storybook or the
// docs' examples. They run only when asked for, so that no total counts them twice.
const SEPARATE_SUITES = ['package', 'stories', 'docs'].map((name) => fromRoot('test', name, sep));
const isSeparate = (file) => SEPARATE_SUITES.some((folder) => file.startsWith(folder));

const chosen = process.argv.slice(2).map((path) => resolve(path));
const files = chosen.length
  ? chosen.flatMap(testsIn)
  : [fromRoot('test'), fromRoot('stories')].flatMap(testsIn).filter((file) => !isSeparate(file));
if (files.length === 0) throw new Error('Found no *.node.test.js file to run.');

const reporter = new URL('test-runner/node-reporter.mjs', import.meta.url);
const { status } = spawnSync(
  process.execPath,
  ['--test', `--test-reporter=${reporter}`, ...files],
  {
    stdio: 'inherit',
  },
);
process.exitCode = status ?? 1;
