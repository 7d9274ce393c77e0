// Plays a scenario in the page, and checks the invariants after each step.
import { settled } from 'hook-element/testing';
import { nextMessage } from '../next-message.js';
import { assertShown, fieldsIn, Identities, watchForDisturbance } from './invariants.js';
import { Stage } from './stage.js';

/** Lit's updates and `until` take only microtasks, so a task outlasts them. */
async function settle() {
  await nextMessage();
  await settled();
}

/** `errors` is where the page's uncaught errors are collected. */
export async function play({ host, content, steps }, errors) {
  errors.length = 0;
  const stage = new Stage(host, content);
  const identities = new Identities();
  const check = async () => {
    await settle();
    assertShown(stage, errors);
    identities.assertKept(stage);
  };
  try {
    await check();
    for (const { focus, changes, isUndone } of steps) {
      const fields = fieldsIn(stage.page);
      const focused = fields[focus % fields.length];
      focused?.focus();
      const assertUndisturbed = watchForDisturbance(stage, changes, focused);
      stage.change(changes);
      await check();
      assertUndisturbed();
      if (!isUndone) continue;
      stage.undo();
      await check();
    }
    stage.empty();
    await check();
  } finally {
    stage.remove();
    await settle();
  }
}
