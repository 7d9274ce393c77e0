// The default mode: every subject beside the others, at one number of rows.
import { MAIN_STEPS, SCENARIOS, STEP_TITLES, SUBJECTS } from './catalog.mjs';
import { integer, table } from './markdown.mjs';
import { measure } from './measure.mjs';
import { geometricMean } from './statistics.mjs';

const titleOf = (subject) => SUBJECTS[subject].title;

/** The geometric mean of a subject's main steps, if all of them were measured. */
function overallTime(result) {
  const times = MAIN_STEPS.map((step) => result?.[step]?.time);
  return times.every(Boolean) ? geometricMean(times) : undefined;
}

function stepTable(results, steps) {
  const subjects = Object.keys(results);
  const timeRow = (title, timeOf) => {
    const floor = timeOf(results.floor);
    const format = (time) =>
      `${time.toFixed(1)} ms${floor ? ` (${(time / floor).toFixed(2)})` : ''}`;
    const times = subjects.map((subject) => timeOf(results[subject]));
    return [title, ...times.map((time) => (time ? format(time) : ''))];
  };
  const stepRow = (step) => timeRow(STEP_TITLES[step], (result) => result?.[step]?.time);
  const heapRow = (title, step) => {
    const heaps = subjects.map((subject) => results[subject][step]?.heap);
    return [title, ...heaps.map((heap) => (heap ? `${integer(heap)} B` : ''))];
  };

  const rows = [
    ...MAIN_STEPS.map(stepRow),
    timeRow('**Geometric mean of these six**', overallTime),
    ...steps.filter((step) => !MAIN_STEPS.includes(step)).map(stepRow),
    heapRow('Heap per row', 'mount'),
    heapRow('Heap per consumer', 'consumers'),
    heapRow('Heap per view', 'view-mount'),
  ];
  return table([
    [results.floor ? 'CPU time (over the floor)' : 'CPU time', ...subjects.map(titleOf)],
    ...rows.filter(([, ...cells]) => cells.some(Boolean)),
  ]);
}

function headlineTable({ ours, ...others }) {
  const rivals = Object.entries(others).filter(([, result]) => overallTime(result));
  if (!overallTime(ours) || rivals.length === 0) return undefined;

  return table([
    ['hook-element over', 'Time', 'Time in its worst step', 'Heap per row'],
    ...rivals.map(([subject, result]) => {
      const ratios = MAIN_STEPS.map((step) => ours[step].time / result[step].time);
      const worst = Math.max(...ratios);
      return [
        titleOf(subject),
        geometricMean(ratios).toFixed(2),
        `${worst.toFixed(2)} (${MAIN_STEPS[ratios.indexOf(worst)]})`,
        (ours.mount.heap / result.mount.heap).toFixed(2),
      ];
    }),
  ]);
}

/**
 * Views get pages of their own. They make lit's code slower for everything else in a page, and
 * only some subjects have them.
 */
function stepsByPage(steps) {
  const isOfViews = (step) => step in SCENARIOS.views;
  const groups = [steps.filter((step) => !isOfViews(step)), steps.filter(isOfViews)];
  return groups.filter((group) => group.length);
}

/** Runs the comparison, and gives its tables. */
export async function compare(browser, options) {
  const { subjects, rows } = options;
  const cases = subjects.map((subject) => ({ subject, rows }));
  const results = Object.fromEntries(subjects.map((subject) => [subject, {}]));
  for (const steps of stepsByPage(options.steps)) {
    const measured = await measure(browser, cases, { ...options, steps });
    subjects.forEach((subject, index) => Object.assign(results[subject], measured[index]));
  }
  return [stepTable(results, options.steps), headlineTable(results)].filter(Boolean);
}
