import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { compile, errorsIn, publicNames, sourcePath } from './compiler.js';
import { examplesIn } from './pages.js';

const entries = publicNames();

/** An example that imports nothing is given the public names, but for those that it declares. */
function withImports(code) {
  if (/^import /m.test(code)) return code;
  const isWanted = (name) =>
    new RegExp(`\\b${name}\\b`).test(code) &&
    !new RegExp(`^(export )?(const|let|function|class|type) ${name}\\b`, 'm').test(code);
  // At the end, so that the lines keep their numbers.
  const imports = entries.map(([entry, names]) => {
    return `import { ${names.filter(isWanted)} } from '${entry}';`;
  });
  return code + imports.join('');
}

function describeExamples(extension, examples, options) {
  const pathOf = ({ code, place }) => {
    const ownName = code.match(/^\/\/ ([\w.-]+\.m?[jt]s)\n/)?.[1];
    return sourcePath(ownName ?? `${place.replace(/\W/g, '-')}.${extension}`);
  };

  describe(`the ${extension} examples`, () => {
    const sources = new Map(examples.map((each) => [pathOf(each), withImports(each.code)]));
    assert.equal(sources.size, examples.length, 'Two examples have the same file name.');
    const program = compile(sources, options);

    for (const example of examples) {
      it(`${example.place} compiles`, () => {
        const errors = errorsIn(program, pathOf(example)).map(
          ({ line, message }) => `${example.page}:${example.line + 1 + line}: ${message}`,
        );
        assert.deepEqual(errors, []);
      });
    }
  });
}

describeExamples('ts', examplesIn('ts', 'typescript'));
// Haunted's types resolve only as a bundler resolves them.
describeExamples('js', examplesIn('js', 'javascript'), {
  noImplicitAny: false,
  module: ts.ModuleKind.Preserve,
});
