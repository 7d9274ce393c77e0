// `npm run manifest:check`: fails unless custom-elements.json is what `npm run manifest` would write.
import { existsSync, readFileSync } from 'node:fs';
import { cli } from '@custom-elements-manifest/analyzer/cli.js';

const FILE = 'custom-elements.json';

const current = await cli({ argv: ['analyze', '--quiet'], noWrite: true });
// Git may have changed the line endings.
const written = existsSync(FILE) && readFileSync(FILE, 'utf8').replaceAll('\r\n', '\n');

if (written !== `${JSON.stringify(current, null, 2)}\n`) {
  console.error(`${FILE} is ${written ? 'stale' : 'missing'}. Run \`npm run manifest\`.`);
  process.exitCode = 1;
}
