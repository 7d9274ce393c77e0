import { expect } from '@open-wc/testing';
import { html, repeat, useLayoutEffect, useState } from 'hook-element';
import { settled } from 'hook-element/testing';
import { container, defineTag, mount } from '../support/elements.js';
import { isChromium } from '../support/engine.js';
import { collectGarbage, Watchlist } from './collection.js';
import { countResources } from './resources.js';

export const COUNT = 10_000;
export const NOTHING_LEFT = { survivors: 0, listeners: 0, observers: 0, timers: 0 };

let resources;
let watchlist;
let scopeCount;

/** A suite that forces garbage collection, which only Chromium lets a page do. */
export function describeLeaks(title, defineTests) {
  (isChromium ? describe : describe.skip)(title, function () {
    this.timeout(120_000);
    beforeEach(() => {
      resources = countResources();
      watchlist = undefined;
    });
    defineTests();
  });
}

/** Has the trial watch an object that only this scope's state holds. */
export function useWatchedState() {
  useState(() => {
    scopeCount++;
    return watchlist?.add({});
  });
}

/**
 * Puts `count` scopes into the page with `fill`, takes them out with `empty`, and says what is
 * left. Every scope must call `useWatchedState`. What was there before `fill` is not counted.
 */
export async function leftBehindBy({ fill, empty, count = COUNT }) {
  await settled();
  watchlist = new Watchlist();
  scopeCount = 0;
  await collectGarbage();
  const before = resources();

  await fill(count);
  await settled();
  expect(scopeCount, 'scopes that rendered').to.equal(count);

  await empty();
  await settled();
  const survivors = await watchlist.countSurvivors();
  const after = Object.entries(resources()).map(([kind, total]) => [kind, total - before[kind]]);
  return { survivors, ...Object.fromEntries(after) };
}

/**
 * Counts what survives of the first element that calls `useShared`, while a second one stays. A
 * listener that the two share must not hold on to the one that it was made for.
 */
export async function survivorsOfFirstUser(useShared) {
  const tag = defineTag(() => {
    useWatchedState();
    return useShared();
  });
  const elements = elementsIn(container(), tag);
  const empty = async () => {
    await mount(useShared);
    elements.empty();
  };
  return (await leftBehindBy({ ...elements, empty, count: 1 })).survivors;
}

/** For `leftBehindBy`: elements of `tag`, as children of `parent`. The elements are watched too. */
export function elementsIn(parent, tag) {
  return {
    fill(count) {
      for (let made = 0; made < count; made++) {
        parent.append(watchlist.add(document.createElement(tag)));
      }
    },
    empty() {
      for (const element of parent.querySelectorAll(tag)) element.remove();
    },
  };
}

/** For `leftBehindBy`: a keyed list of `row`s, which a long-lived body shows with `useRows()`. */
export function rowsOf(row) {
  let setCount;
  return {
    useRows() {
      const [count, set] = useState(0);
      useLayoutEffect(() => void (setCount = set), []);
      return html`${repeat(Array(count).keys(), (key) => row(key))}`;
    },
    fill: (count) => setCount(count),
    empty: () => setCount(0),
  };
}
