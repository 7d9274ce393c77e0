// A page's first rows. Its script holds only this, a subject's row, and what that row imports.
import { expectEffects, expectTexts } from './checks.js';
import { act } from './progress.js';
import { appendRows, labelOf, rowText } from './rows.js';

const container = document.body.appendChild(document.createElement('div'));
container.hidden = true;

globalThis.bench = {
  run: (size) => act({ renders: size, effects: size }, () => appendRows(container, size)),
  check(size) {
    expectTexts(
      container,
      Array.from({ length: size }, (_, row) => rowText(labelOf(row, 0), 0)),
    );
    expectEffects({ started: size, cleanedUp: 0 });
  },
};
