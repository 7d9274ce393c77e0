// The growth mode: what a row costs among ten times as many. A ratio of 1 is linear growth.
import { STEP_TITLES, SUBJECTS } from './catalog.mjs';
import { integer, table } from './markdown.mjs';
import { measure } from './measure.mjs';

const FACTOR = 10;

// The same work at any number of rows, so its whole time is compared.
const FIXED_WORK_STEP = 'one';

function growthTable(subject, rows, few, many) {
  const sizes = [rows, rows * FACTOR].map((size) => `${integer(size)} rows`);
  return table([
    [SUBJECTS[subject].title, ...sizes, 'Time per row', 'Heap per row'],
    ...Object.keys(few).map((step) => {
      const [small, large] = [few[step], many[step]];
      const work = step === FIXED_WORK_STEP ? 1 : FACTOR;
      return [
        STEP_TITLES[step],
        `${small.time.toFixed(1)} ms`,
        `${large.time.toFixed(1)} ms`,
        (large.time / small.time / work).toFixed(2),
        small.heap ? `${(large.heap / small.heap).toFixed(2)} (${integer(large.heap)} B)` : '',
      ];
    }),
  ]);
}

/** Measures each subject at both sizes, and gives a table for each. */
export async function growth(browser, run) {
  const { subjects, rows } = run;
  const cases = subjects.flatMap((subject) => [
    { subject, rows },
    { subject, rows: rows * FACTOR },
  ]);
  const measured = await measure(browser, cases, run);
  const tables = subjects.map((subject, index) =>
    growthTable(subject, rows, measured[2 * index], measured[2 * index + 1]),
  );
  return { tables };
}
