import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = new URL('../../', import.meta.url);
const { exports } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));

function typeErrors(path, options) {
  const program = ts.createProgram([fileURLToPath(new URL(path, root))], {
    strict: true,
    types: [],
    lib: ['lib.es2022.d.ts'],
    module: ts.ModuleKind.NodeNext,
    ...options,
  });
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

for (const entry of ['./eslint-plugin', './manifest-plugin']) {
  it(`the types of ${entry} need no other file`, () => {
    assert.deepEqual(typeErrors(exports[entry].types, { noResolve: true }), []);
  });
}

it("the plugins' types fit those of ESLint and of the analyzer", () => {
  assert.deepEqual(typeErrors('test/tooling/usage.ts', { skipLibCheck: true }), []);
});
