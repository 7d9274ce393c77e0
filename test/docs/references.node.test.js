import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { describe, it } from 'node:test';
import { fromRoot } from '../../scripts/paths.mjs';
import { publicNames } from './compiler.js';
import { pages, readPage } from './pages.js';

const CODE_SPAN = /(`+).+?\1/gs;
const LINK = /(?:\]\(|^\[.+\]: |\b(?:src|href)=")([^\s)"]+)/gm;

const capturesOf = (text, pattern) => [...text.matchAll(pattern)].map(([, captured]) => captured);

function relativeLinksOf({ prose }) {
  return capturesOf(prose.replace(CODE_SPAN, ''), LINK).filter((link) => !/^\w+:/.test(link));
}

/** As GitHub makes them. */
function anchorsOf({ prose }) {
  return capturesOf(prose, /^#+ (.+)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function resolves(link, page) {
  const [file, anchor] = link.split('#');
  const path = file ? resolve(dirname(page.path), file) : page.path;
  return existsSync(path) && (!anchor || anchorsOf(readPage(path)).includes(anchor));
}

const { scripts } = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'));

for (const page of pages) {
  describe(page.name, () => {
    it('links only to files and headings that exist', () => {
      const broken = relativeLinksOf(page).filter((link) => !resolves(link, page));
      assert.deepEqual(broken, []);
    });

    it('names only npm scripts that exist', () => {
      const named = capturesOf(page.text, /npm run (\w[\w:-]*)/g);
      const missing = named.filter((name) => !scripts[name]);
      assert.deepEqual(missing, []);
    });
  });
}

describe('the docs', () => {
  const [readme, ...manual] = pages;

  it('are all listed in the README', () => {
    const linked = relativeLinksOf(readme).map((link) => fromRoot(link));
    const unlisted = manual.filter(({ path }) => !linked.includes(path)).map(({ name }) => name);
    assert.deepEqual(unlisted, []);
  });

  const spans = manual.flatMap(({ prose }) => prose.match(CODE_SPAN) ?? []);
  const mentioned = new Set(spans.join().match(/\w+/g));
  for (const [entry, names] of publicNames()) {
    it(`name every export of ${entry}`, () => {
      const missing = names.filter((name) => !mentioned.has(name));
      assert.deepEqual(missing, []);
    });
  }
});
