// The steps of catalog.mjs. A scenario gives its timed `steps`, and a `check` to run after each.
// Every subject defines the same three tags: bench-row, bench-provider and bench-consumer.
// No provider has a shadow root: assigning children to a slot between requests is quadratic.
import { html, nothing, render } from 'lit/html.js';
import { repeat } from 'lit/directives/repeat.js';
import { expectEffects, expectTexts, outputsIn } from './checks.js';
import { act, setters } from './progress.js';
import { appendRows, labelOf, rowText } from './rows.js';
import { DEFAULT_THEME } from './theme.js';

const REPEATS = 10;
const REORDERS = 5;
const SINGLE_UPDATES = 1000;
// A prime, so that stepping by it visits every row once.
const SHUFFLE_STRIDE = 7919;

const range = (length) => Array.from({ length }, (_, index) => index);

async function times(count, action) {
  for (let turn = 0; turn < count; turn++) await action();
}

function setEveryCount(count) {
  return act({ renders: setters.length }, () => {
    for (const setCount of setters) setCount(count);
  });
}

export function rows({ container, size }) {
  const ids = range(size);
  let elements = [];
  let version = 0;
  let count = 0;
  let clicks = 0;
  const clickedRow = size / 2;

  return {
    steps: {
      mount: () =>
        act({ renders: size, effects: size }, () => (elements = appendRows(container, size))),
      state: () => times(REPEATS, () => setEveryCount(++count)),
      props: () =>
        times(REPEATS, () =>
          act({ renders: size }, () => {
            version++;
            for (const row of ids) elements[row].label = labelOf(row, version);
          }),
        ),
      one() {
        const [button] = outputsIn(elements[clickedRow]);
        clicks += SINGLE_UPDATES;
        return times(SINGLE_UPDATES, () => act({ renders: 1 }, () => button.click()));
      },
      unmount: () =>
        act({ cleanups: size }, () => {
          container.replaceChildren();
          elements = [];
        }),
    },
    check() {
      const countOf = (row) => (row === clickedRow ? count + clicks : count);
      expectTexts(
        container,
        elements.map((_, row) => rowText(labelOf(row, version), countOf(row))),
      );
      expectEffects({ started: size, cleanedUp: size - elements.length });
    },
  };
}

export function contexts({ container, size }) {
  // From markup, because pion's provider cannot be made with createElement.
  container.innerHTML = '<bench-provider></bench-provider>';
  const provider = container.firstElementChild;
  let version = 0;
  const provideNextTheme = () => (provider.value = { name: `theme ${++version}` });
  provideNextTheme();

  return {
    steps: {
      consumers: () =>
        act({ renders: size }, () => {
          for (let row = 0; row < size; row++) {
            provider.append(document.createElement('bench-consumer'));
          }
        }),
      context: () => times(REPEATS, () => act({ renders: size }, provideNextTheme)),
    },
    check() {
      expectTexts(container, Array(size).fill(`theme ${version}`));
      expectEffects({ started: 0, cleanedUp: 0 });
    },
  };
}

export function keyed({ container, size, subject }) {
  let labels = range(size).map((row) => labelOf(row, 0));
  let reordered = false;
  const row = (label) => html`<bench-row .label=${label}></bench-row>`;
  const renderList = () => render(repeat(labels, String, row), container);

  return {
    steps: {
      'keyed-mount': () => act({ renders: size, effects: size }, renderList),
      reorder: () =>
        times(REORDERS, () =>
          act({}, () => {
            labels = labels.map((_, index) => labels[(index * SHUFFLE_STRIDE + 1) % size]);
            reordered = true;
            renderList();
          }),
        ),
    },
    check() {
      expectTexts(
        container,
        labels.map((label) => rowText(label, 0)),
      );
      // Other subjects clean up on a move, and some do not start the effect again.
      if (!reordered || subject.effectsSurviveMoves) expectEffects({ started: size, cleanedUp: 0 });
    },
  };
}

export function views({ container, size, subject }) {
  const ids = range(size);
  let version = 0;
  let count = 0;
  // Each in an element of its own: `virtual` observes its parent, so siblings would be quadratic.
  const item = (row) => html`<div>${subject.rowView(labelOf(row, version))}</div>`;
  const renderList = () => render(ids.map(item), container);

  return {
    steps: {
      'view-mount': () => act({ renders: size, effects: size }, renderList),
      'view-state': () => times(REPEATS, () => setEveryCount(++count)),
      'view-args': () =>
        times(REPEATS, () => {
          version++;
          return act({ renders: size }, renderList);
        }),
    },
    check() {
      expectTexts(
        container,
        ids.map((row) => rowText(labelOf(row, version), count)),
      );
      expectEffects({ started: size, cleanedUp: 0 });
    },
  };
}

/** One of the subject's awkward shapes: `size` readers that each show the theme. */
export function shape({ container, size, subject, name }) {
  const ids = range(size);
  let theme = DEFAULT_THEME;
  let shown = size;
  const show = () => subject.shapes[name](container, ids, theme);

  return {
    steps: {
      [`${name}-mount`]: () => act({ renders: size, effects: size }, show),
      [`${name}-change`]() {
        theme = { name: 'changed' };
        return act({ renders: size }, show);
      },
      [`${name}-unmount`]() {
        shown = 0;
        return act({ cleanups: size }, () => render(nothing, container));
      },
    },
    check() {
      expectTexts(container, Array(shown).fill(theme.name));
      expectEffects({ started: size, cleanedUp: size - shown });
    },
  };
}
