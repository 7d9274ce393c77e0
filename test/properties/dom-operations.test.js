import { captureErrors } from '../support/capture.js';
import { container } from '../support/elements.js';
import { fuzzSettings } from '../support/fuzz-settings.js';
import { assertProperty } from './assertions.js';
import { scenarios } from './dom/generator.js';
import { play } from './dom/play.js';

async function frameDocument() {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<!doctype html>' });
  await new Promise((resolve) => (container().appendChild(frame).onload = resolve));
  return frame.contentDocument;
}

describe('elements under random DOM operations', () => {
  it('keep their effects paired, and show their state, context and latest result', async function () {
    // Shrinking a failure takes far longer than passing.
    this.timeout(0);
    const errors = captureErrors();
    const frame = await frameDocument();
    await assertProperty(scenarios, (scenario) => play(scenario, frame, errors), fuzzSettings(200));
  });
});
