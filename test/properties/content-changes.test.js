import { captureErrors } from '../support/capture.js';
import { fuzzSettings } from '../support/fuzz-settings.js';
import { assertProperty } from './assertions.js';
import { scenarios } from './content/generator.js';
import { play } from './content/play.js';

describe('content under random replacements and reorders', () => {
  it('keeps its views, refs, focus and context right, in any host', async function () {
    // Shrinking a failure takes far longer than passing.
    this.timeout(0);
    const errors = captureErrors();
    await assertProperty(scenarios, (scenario) => play(scenario, errors), fuzzSettings(300));
  });
});
