import { bundleSubject } from './bundle.mjs';
import { median } from './statistics.mjs';
import { SubjectPage } from './subject-page.mjs';

/** Reduces samples of `{ step: { time, heap } }` to one. Only mounts have a `heap`. */
function combine(samples, combineTimes) {
  return Object.fromEntries(
    Object.entries(samples[0]).map(([step, { heap }]) => [
      step,
      {
        time: combineTimes(samples.map((sample) => sample[step].time)),
        heap: heap && median(samples.map((sample) => sample[step].heap)),
      },
    ]),
  );
}

async function measureRound(page, steps, rows) {
  const sample = {};
  await page.runRound(steps, rows, async (step, run, isMount) => {
    // This collection also keeps one step's garbage out of the next one's time.
    const heapBefore = await page.liveHeap();
    const start = await page.threadTime();
    await run();
    sample[step] = { time: (await page.threadTime()) - start };
    if (isMount) sample[step].heap = ((await page.liveHeap()) - heapBefore) / rows;
  });
  return sample;
}

/**
 * Measures each `{ subject, rows }` of `cases`, and gives `{ step: { time, heap } }` for each:
 * milliseconds of main-thread CPU time, and bytes per row.
 *
 * One page can be a fifth faster than its twin for its whole life. So the cases take turns over
 * several fresh pages, and a time is the median of each page's best round.
 */
export async function measure(browser, cases, { steps, pages, rounds, cold }) {
  const code = {};
  for (const { subject } of cases) {
    code[subject] ??= await bundleSubject(subject);
  }

  const bestRounds = cases.map(() => []);
  for (let pass = 0; pass < pages; pass++) {
    console.error(`Page ${pass + 1} of ${pages}`);
    for (let turn = 0; turn < cases.length; turn++) {
      // Each pass starts with another case, so that none always runs first.
      const index = (pass + turn) % cases.length;
      const { subject, rows } = cases[index];
      const page = await SubjectPage.open(browser, subject, code[subject]);
      page.isCold = cold;
      const samples = [];
      while (samples.length < rounds) samples.push(await measureRound(page, steps, rows));
      await page.close();
      bestRounds[index].push(combine(samples, (times) => Math.min(...times)));
    }
  }
  return bestRounds.map((samples) => combine(samples, median));
}
