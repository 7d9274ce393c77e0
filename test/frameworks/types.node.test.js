// Compiles the files of docs/frameworks.md as a user's project, with right and wrong uses of its tags.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fromRoot } from '../../scripts/paths.mjs';
import { readPage } from '../docs/pages.js';

const OPTIONS = {
  target: 'ES2022',
  module: 'Preserve',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

const ELEMENTS = ['acme-rating.ts', 'elements.ts'];

describe('a project that has installed the package', () => {
  let project;

  before(() => {
    project = fs.mkdtempSync(join(tmpdir(), 'hook-element-types-'));
    fs.cpSync(fromRoot('test/frameworks/fixtures'), project, { recursive: true });
    for (const { code } of readPage(fromRoot('docs/frameworks.md')).blocks) {
      fs.writeFileSync(join(project, code.match(/[\w-]+\.\w+/)[0]), code);
    }
    // A copy, so that only what the package exports can be named.
    for (const path of ['package.json', 'dist/types']) {
      fs.cpSync(fromRoot(path), join(project, 'node_modules/hook-element', path), {
        recursive: true,
      });
    }
    for (const name of ['@lit', '@types', 'lit', 'vue']) {
      fs.symlinkSync(
        fromRoot('node_modules', name),
        join(project, 'node_modules', name),
        'junction',
      );
    }
  });

  after(() => fs.rmSync(project, { recursive: true }));

  /** Gives what the compiler prints. */
  function compile(compiler, files, options) {
    const config = {
      files,
      compilerOptions: { ...OPTIONS, ...options },
      vueCompilerOptions: { strictTemplates: true },
    };
    fs.writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
    const command = [fromRoot('node_modules', compiler)];
    const { stdout, stderr } = spawnSync(process.execPath, command, {
      cwd: project,
      encoding: 'utf8',
    });
    return stdout + stderr;
  }

  const tsc = (...args) => compile('typescript/bin/tsc', ...args);

  it('checks its tags in JSX, by the declarations that it emits', () => {
    const emitting = { noEmit: false, declaration: true, outDir: 'built' };
    assert.equal(
      tsc([...ELEMENTS, 'react-tags.ts', 'review.tsx'], { ...emitting, jsx: 'react-jsx' }),
      '',
    );
    const built = [...ELEMENTS, 'react-tags.ts'].map(
      (name) => `built/${name.replace(/ts$/, 'd.ts')}`,
    );
    assert.equal(tsc([...built, 'uses.tsx'], { jsx: 'react-jsx' }), '');
  });

  it('checks its tags in Vue’s templates', () => {
    const files = [...ELEMENTS, 'vue-tags.ts', 'review.vue', 'uses.vue'];
    assert.equal(compile('vue-tsc/bin/vue-tsc.js', files), '');
  });

  it('is told what is wrong with a default', () => {
    const mistakes = [
      ['{ type: Number, defualt: 1 }', /The options are type, default,/],
      ['{ type: Number, default: "1" }', /must have the type of the property/],
      ['{ default: 1 }', /which is String unless/],
      ['{ type: Boolean, default: true }', /A Boolean is false by default/],
      ['{ type: Array, default: [] }', /is a function that makes one/],
      ['{ type: Object, default: { x: 1 } }', /is a function that makes one/],
    ];
    const calls = mistakes.map(
      ([size]) => `define('x-a', { properties: { size: ${size} } }, () => '');`,
    );
    fs.writeFileSync(
      join(project, 'wrong.ts'),
      [...calls, `import { define } from 'hook-element';`].join('\n'),
    );
    const messages = tsc(['wrong.ts']).split(/^(?=wrong\.ts)/m);
    assert.equal(messages.length, mistakes.length, messages.join(''));
    for (const [at, [, expected]] of mistakes.entries()) assert.match(messages[at], expected);
  });
});
