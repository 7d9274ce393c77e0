// Plays a scenario in the page, and checks the invariants on the way.
import { settled } from 'hook-element/testing';
import { nextMessage } from '../next-message.js';
import { assertNothingRunsWhileRemoved, assertSettledState } from './invariants.js';
import { perform } from './operations.js';
import { Stage } from './stage.js';

/** A body that threw keeps its old DOM until the next change, so each such actor is given one. */
async function settleAndRecover(stage) {
  await settled();
  const actors = stage.probes.filter((probe) => probe.didBodyThrow).map((probe) => probe.actor);
  if (!actors.length) return;
  for (const probe of stage.probes) probe.didBodyThrow = false;
  for (const actor of new Set(actors)) perform(stage, { type: 'increment', actor });
  await settleAndRecover(stage);
}

/** `errors` is where the page's uncaught errors are collected. */
export async function play({ actors, steps }, frameDocument, errors) {
  errors.length = 0;
  const stage = new Stage(actors, frameDocument);
  const check = async () => {
    await settleAndRecover(stage);
    assertSettledState(stage, errors);
  };
  const waits = { microtask: () => {}, task: nextMessage, settled: check };
  try {
    for (const step of steps) {
      if (step.type === 'wait') await waits[step.until]();
      else perform(stage, step);
      assertNothingRunsWhileRemoved(stage);
    }
    await check();
  } finally {
    stage.clear();
    await settled();
  }
  // Now every setup must have had its cleanup.
  assertSettledState(stage, errors);
}
