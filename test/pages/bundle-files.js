export const BUNDLES = [
  'hook-element.js',
  'hook-element.global.js',
  'hook-element.hydrate.js',
  'hook-element.hydrate.global.js',
  'hook-element.dev.js',
  'hook-element.global.dev.js',
];

/** A page with `loadBundle(file)` and nothing else. */
export const BLANK_PAGE = '/test/pages/fixtures/blank.html';
