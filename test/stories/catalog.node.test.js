// `npm run test:stories`
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { importSource } from '../../scripts/import-source.mjs';
import { fromRoot } from '../../scripts/paths.mjs';
import { MAIN_NAMES, RECIPE_NAMES } from '../pages/public-names.js';
import { buildCatalog, openCatalog, PHONE } from './catalog.mjs';

// Neither hooks nor template helpers. Any other public name needs a story.
const NOT_HELPERS =
  'HookElement define AsyncPhase FetchError Environment html svg css nothing render'.split(' ');

// This also makes Puppeteer poll. By default it waits for mutations, and misses a shadow root's.
const VISIBLE = { visible: true };

const { GROUPS } = await importSource('stories/hooks/groups.ts');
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

  it('opens on its introduction, under its own name, and teaches state first', async () => {
    const { page, open } = catalog;
    await open();
    await page.waitForFunction(() => /^Introduction.*hook-element$/.test(document.title));
    const groups = await page.$$eval('[data-parent-id="hooks"]', (all) =>
      all.map((group) => group.innerText.trim()),
    );
    assert.deepEqual(groups, Object.keys(GROUPS));
  });

  it('lists one example for an application, and none of its test steps', () => {
    const listed = stories.filter(
      ({ id, tags }) => id.startsWith('applications-') && tags.includes('dev'),
    );
    const titles = listed.map(({ title }) => title);
    assert.deepEqual(titles, [...new Set(titles)]);
    assert.ok(titles.includes('Applications/Task manager'));
  });

  it('has dark docs pages in the dark, with each demo once and no code cut off', async () => {
    const { page, load } = catalog;
    await page.setViewport({ width: 800, height: 800 });
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await load('?id=hooks-state--docs&viewMode=docs');
    await page.waitForSelector('demo-use-debug-value');
    await page.waitForSelector('pre.prismjs');
    const found = await page.evaluate(() => ({
      background: getComputedStyle(document.querySelector('.sbdocs-wrapper')).backgroundColor,
      firstDemos: document.querySelectorAll('demo-use-state').length,
      clipped: [...document.querySelectorAll('pre.prismjs')].filter(
        (code) => code.scrollWidth > code.closest('.sbdocs-preview').clientWidth,
      ).length,
    }));
    assert.deepEqual(found, { background: 'rgb(27, 29, 38)', firstDemos: 1, clipped: 0 });
  });

  it('shows under a demo its live hook values, and why it rendered', async () => {
    const { page, errors, load } = catalog;
    const inspectorSays = (text) =>
      page.waitForFunction(
        (expected) =>
          document
            .querySelector('hook-inspector')
            ?.shadowRoot.textContent.replace(/\s+/g, ' ')
            .includes(expected),
        { polling: 50, timeout: 15_000 },
        text,
      );
    await load('?id=hooks-state--docs&viewMode=docs');
    await inspectorSays('rendered once 1 useState 0 2 useState 0');
    await page.click('demo-use-state >>> button:last-child');
    await inspectorSays('rendered 2 times, last for hook 2 (useState) 1 useState 0 2 useState 1');
    await page.$eval('demo-use-state', (demo) => void (demo.step = 3));
    await inspectorSays('rendered 3 times, last for property step');
    assert.deepEqual(errors, []);
  });

  it('lists the events and methods of each element in an application', async () => {
    const { page, errors, load } = catalog;
    await load('?id=applications-combobox--docs&viewMode=docs');
    for (const name of ['combo-search', 'show(): void']) {
      await page.waitForFunction(
        (text) => [...document.querySelectorAll('td')].some((td) => td.textContent.trim() === text),
        {},
        name,
      );
    }
    assert.deepEqual(errors, []);
  });

  it('fills its tables from the manifest', async () => {
    const { page, errors, load } = catalog;
    await load('?id=applications-counter--docs&viewMode=docs');
    await page.waitForSelector('.docblock-argstable ::-p-text(The size of one step.)');
    assert.deepEqual(errors, []);
  });
});
