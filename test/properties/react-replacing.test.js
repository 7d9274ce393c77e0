import { captureErrors } from '../support/capture.js';
import { fuzzSettings } from '../support/fuzz-settings.js';
import { assertProperty, assertSame } from './assertions.js';
import { widePrograms } from './react/generator.js';
import { assertAgreement } from './react/invariants.js';
import { runOnHookElement } from './react/on-hook-element.js';
import { runOnReact } from './react/on-react.js';

describe('a random tree in which any kind of content replaces any other', () => {
  it('has the text, effects, ref callbacks and focus that it has on React', async function () {
    // Shrinking a failure takes far longer than passing.
    this.timeout(0);
    const errors = captureErrors();
    await assertProperty(
      widePrograms,
      async (program) => {
        const reacts = runOnReact(program);
        const ours = await runOnHookElement(program);
        assertSame(errors.splice(0).map(String), [], 'the uncaught errors');
        ours.forEach((step, at) => assertAgreement(step, reacts[at], `step ${at}`));
      },
      fuzzSettings(200),
    );
  });
});
