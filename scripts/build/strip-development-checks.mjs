import MagicString from 'magic-string';

const IMPORT_OR_USE = /import \{ DEV \} from "[^"]+";|\bDEV\b/g;

/**
 * A Rollup plugin that writes `false` for `DEV`, so that tree-shaking drops the code it guards.
 * Rollup does not follow an imported constant everywhere.
 */
export function stripDevelopmentChecks() {
  return {
    name: 'strip-development-checks',
    transform(code) {
      if (!code.includes('import { DEV }')) return null;
      const stripped = new MagicString(code);
      stripped.replace(IMPORT_OR_USE, (text) => (text === 'DEV' ? 'false' : ''));
      return { code: stripped.toString(), map: stripped.generateMap({ hires: 'boundary' }) };
    },
  };
}
