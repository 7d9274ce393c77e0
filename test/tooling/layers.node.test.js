import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ESLint } from 'eslint';
import { fromRoot, root } from '../../scripts/paths.mjs';

const eslint = new ESLint({ cwd: root });

async function isRefused(file, source) {
  const [{ messages }] = await eslint.lintText(`import '${source}';`, { filePath: fromRoot(file) });
  return messages.some(({ ruleId }) => ruleId === 'no-restricted-imports');
}

describe('an import between the folders of src/', () => {
  for (const [file, source, expected] of [
    ['src/views/new.ts', '../runtime/scope.js', false],
    ['src/views/new.ts', '../context/site.js', true],
    ['src/forms/new.ts', '../index.js', true],
    ['src/element/hooks/new.ts', '../define.js', false],
    ['src/element/hooks/new.ts', '../../forms/bind.js', true],
    ['src/runtime/new.ts', 'lit/html.js', true],
  ]) {
    it(`is ${expected ? 'refused' : 'allowed'} from ${file} to ${source}`, async () => {
      assert.equal(await isRefused(file, source), expected);
    });
  }
});
