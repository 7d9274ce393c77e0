import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { minify } from '../../scripts/build/minify.mjs';

const MODULES = [
  'export const wake = (scope) => (scope.isDirty = true);',
  'export const count = (scope) => scope.hooks.length + scope.isDirty;',
];

function minifyInOrder(modules) {
  const { renderChunk } = minify();
  return modules.map((code) => renderChunk(code, {}, { format: 'es', preserveModules: true }).code);
}

describe('the production build', () => {
  it('shortens internal names alike, in whatever order the modules come', () => {
    const minified = minifyInOrder(MODULES);
    assert.doesNotMatch(minified.join(), /isDirty|hooks/);
    assert.deepEqual(minifyInOrder(MODULES.toReversed()).toReversed(), minified);
  });
});
