import { fromRoot } from '../paths.mjs';

/** A Rollup plugin that makes `DEV` false, so that tree-shaking drops the code it guards. */
export function stripDevelopmentChecks() {
  return {
    name: 'strip-development-checks',
    transform(code, id) {
      if (id !== fromRoot('src/runtime/dev.ts')) return null;
      if (!code.includes('DEV = true')) this.error('Expected to find "DEV = true" here.');
      return { code: code.replace('DEV = true', 'DEV = false'), map: null };
    },
  };
}
