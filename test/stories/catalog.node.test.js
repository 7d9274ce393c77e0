// `npm run test:stories`
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { fromRoot } from '../../scripts/paths.mjs';
import { MAIN_NAMES, RECIPE_NAMES } from '../pages/public-names.js';
import { buildCatalog, openCatalog, PHONE } from './catalog.mjs';

// Neither hooks nor template helpers. Any other public name needs a story.
const NOT_HELPERS = 'HookElement define AsyncPhase Environment html svg css nothing render'.split(
  ' ',
);

// This also makes Puppeteer poll. By default it waits for mutations, and misses a shadow root's.
const VISIBLE = { visible: true };

const stories = buildCatalog();

describe('the catalog', () => {
  let catalog;
  before(async () => {
    catalog = await openCatalog();
    await catalog.load();
  });
  after(() => catalog?.close());

  it('has a story for every public hook and template helper', () => {
    const told = stories.filter(({ title }) => title.startsWith('Hooks/')).map(({ name }) => name);
    const excused = new Set([...told, ...NOT_HELPERS]);
    assert.deepEqual(
      [...MAIN_NAMES, ...RECIPE_NAMES].filter((name) => !excused.has(name)),
      [],
    );
  });

  it('has a play test in every story', () => {
    const untested = stories.filter(({ tags }) => !tags.includes('play-fn'));
    assert.deepEqual(
      untested.map(({ id }) => id),
      [],
    );
  });

  for (const { id, title, name } of stories) {
    it(`${title}: ${name} plays, and is accessible`, async () => {
      assert.deepEqual(await catalog.play(id), []);
    });
  }

  for (const { id, title, name } of stories.filter(({ id }) => id.startsWith('applications-'))) {
    it(`${title}: ${name} does so in the dark, and fits a phone`, async () => {
      assert.deepEqual(await catalog.play(id, { scheme: 'dark', viewport: PHONE }), []);
      assert.equal(await catalog.page.$eval('html', (html) => html.scrollWidth), PHONE.width);
    });
  }

  it('opens and closes a movie by keyboard, and gives the focus back', async () => {
    const { page, play } = catalog;
    const focused = () =>
      page.$eval('movie-browser', ({ shadowRoot }) => shadowRoot.activeElement?.textContent.trim());
    await play('applications-movie-browser--movie-browser');
    await page.focus('movie-browser >>> button');

    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    await page.waitForSelector('movie-browser >>> dialog[open]', VISIBLE);
    assert.equal(await focused(), 'Close');

    await page.keyboard.press('Escape');
    await page.waitForSelector('movie-browser >>> dialog', { hidden: true });
    assert.match(await focused(), /^Low Orbit/);
  });

  it('keeps a task through a reload', async () => {
    const { page, play, load } = catalog;
    await play('applications-task-manager--task-manager');
    await page.type('task-manager >>> [aria-label="New task"]', 'Sweep the stage\n');
    await load('?id=applications-task-manager--task-manager');
    await page.waitForSelector('task-manager >>> [aria-label="Remove Sweep the stage"]', VISIBLE);
  });

  it('shows the very source that a story runs', async () => {
    const { page, errors, load } = catalog;
    const source = readFileSync(fromRoot('stories/hooks/state/use-reducer.ts'), 'utf8').trim();
    await load('?id=hooks-state--docs&viewMode=docs');
    await page.waitForFunction((text) => document.body.textContent.includes(text), {}, source);
    assert.deepEqual(errors, []);
  });

  it('fills its tables from the manifest', async () => {
    const { page, errors, load } = catalog;
    await load('?id=applications-counter--docs&viewMode=docs');
    await page.waitForSelector('.docblock-argstable ::-p-text(The size of one step.)');
    assert.deepEqual(errors, []);
  });
});
