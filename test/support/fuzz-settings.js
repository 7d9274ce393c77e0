import { settings } from './settings.js';

const DEFAULT_SEED = 1;

function integerSetting(name) {
  if (!settings[name]) return undefined;
  const value = Number(settings[name]);
  if (!Number.isInteger(value)) throw new Error(`${name} is "${settings[name]}", not an integer.`);
  return value;
}

/**
 * Parameters for fast-check: a quick, seeded run, unless FUZZ_RUNS or FUZZ_SEED says otherwise.
 *
 * @example
 * await fc.assert(property, fuzzSettings(200));
 */
export function fuzzSettings(quickRuns = 100) {
  return {
    numRuns: integerSetting('FUZZ_RUNS') ?? quickRuns,
    seed: integerSetting('FUZZ_SEED') ?? DEFAULT_SEED,
  };
}
