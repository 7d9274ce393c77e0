import { counters } from './progress.js';

export function expectEqual(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what}: expected ${expected}, found ${actual}.`);
}

/** The buttons and spans under `node`, through shadow roots. Each row renders one. */
export function outputsIn(node, outputs = []) {
  if (node.matches?.('button, span')) outputs.push(node);
  if (node.shadowRoot) outputsIn(node.shadowRoot, outputs);
  for (let child = node.firstElementChild; child; child = child.nextElementSibling) {
    outputsIn(child, outputs);
  }
  return outputs;
}

export function expectTexts(container, expected) {
  const outputs = outputsIn(container);
  expectEqual('Rows', outputs.length, expected.length);
  outputs.forEach((output, row) => expectEqual(`Row ${row}`, output.textContent, expected[row]));
}

export function expectEffects({ started, cleanedUp }) {
  expectEqual('Effects', counters.effects.value, started);
  expectEqual('Cleanups', counters.cleanups.value, cleanedUp);
}
