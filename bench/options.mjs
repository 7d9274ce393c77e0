import { parseArgs } from 'node:util';
import { SCENARIOS, SHAPES, STEP_TITLES, SUBJECTS } from './catalog.mjs';

const stepsOf = (scenarios) => Object.values(scenarios).flatMap(Object.keys);

export const USAGE = `Usage: npm run bench -- [options]

  --subjects a,b   any of: ${Object.keys(SUBJECTS).join(', ')}
  --steps a,b      steps, or scenarios for all of their steps:
${Object.entries(SCENARIOS)
  .map(([name, steps]) => `                     ${name}: ${Object.keys(steps).join(', ')}`)
  .join('\n')}
                   or shapes, each with the steps <shape>-mount, -change and -unmount:
                     ${Object.keys(SHAPES).join(', ')}
  --rows n         a multiple of 100 (3000)
  --pages n        fresh pages for each subject (5)
  --rounds n       rounds in each page (5)
  --cold           leave no element in the page between rounds, so that V8 compiles anew in each
  --growth         cost per row at ten times the rows, awkward shapes included (subject: ours)
  --profile dir    write a CPU profile of each step of one subject, unminified (subject: ours)
  --quick          only check that everything runs: 200 rows, one page, one round`;

function positiveInteger(name, text) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`--${name} takes a positive integer, not "${text}".`);
}

function chooseSubjects(list) {
  const unknown = list.find((name) => !Object.hasOwn(SUBJECTS, name));
  if (unknown !== undefined) throw new Error(`There is no subject "${unknown}".`);
  return Object.keys(SUBJECTS).filter((name) => list.includes(name));
}

function chooseSteps(list) {
  const scenarios = { ...SCENARIOS, ...SHAPES };
  const steps = list.flatMap((name) => {
    if (Object.hasOwn(STEP_TITLES, name)) return name;
    if (Object.hasOwn(scenarios, name)) return Object.keys(scenarios[name]);
    throw new Error(`There is no step or scenario "${name}".`);
  });
  return Object.keys(STEP_TITLES).filter((step) => steps.includes(step));
}

/** Reads the command line, and fills in the defaults of the chosen mode. */
export function readOptions(args) {
  const text = { type: 'string' };
  const flag = { type: 'boolean' };
  const { values } = parseArgs({
    args,
    options: {
      ...{ subjects: text, steps: text, rows: text, pages: text, rounds: text, profile: text },
      ...{ cold: flag, growth: flag, quick: flag, help: flag },
    },
  });
  const { cold, growth, quick, profile, help } = values;
  const repeats = quick ? '1' : '5';
  const everySubject = growth || profile ? ['ours'] : Object.keys(SUBJECTS);
  const everyStep = stepsOf(growth || quick ? { ...SCENARIOS, ...SHAPES } : SCENARIOS);

  const options = {
    cold,
    growth,
    profile,
    help,
    subjects: chooseSubjects(values.subjects?.split(',') ?? everySubject),
    steps: chooseSteps(values.steps?.split(',') ?? everyStep),
    rows: positiveInteger('rows', values.rows ?? (quick ? '200' : '3000')),
    pages: positiveInteger('pages', values.pages ?? repeats),
    rounds: positiveInteger('rounds', values.rounds ?? repeats),
  };
  if (options.rows % 100) throw new Error('--rows takes a multiple of 100.');
  if (profile && options.subjects.length > 1) throw new Error('--profile takes one subject.');
  if (profile && growth) throw new Error('To profile many rows, use --rows instead of --growth.');
  return options;
}
