// Scenarios: a tree of content in a host, and batches of changes to both.
import fc from 'fast-check';
import { KINDS } from './kinds.js';

const record = (fields) => fc.record(fields, { noNullPrototype: true });
const variant = (type, fields = {}) => record({ type: fc.constant(type), ...fields });
const times = (weight, arbitrary) => ({ weight, arbitrary });

const typesWhere = (test) => Object.keys(KINDS).filter((type) => test(KINDS[type]));
const oneWhere = (test) => fc.constantFrom(...typesWhere(test));

/**
 * Each scenario is made of a few types only, so that the same ones meet again and again. Its nodes
 * name their type by its index here. The leaves come first.
 */
const LEAF_COUNT = 3;
const [KEYED_LIST, PROVIDER] = [4, 5];
const PALETTE = [
  fc.constant('field'),
  fc.constantFrom('litReader', 'litReader', 'ourReader', 'view'),
  oneWhere((kind) => !kind.holes),
  oneWhere((kind) => kind.isView),
  fc.constantFrom('repeat', 'litRepeat'),
  fc.oneof(
    fc.constantFrom('Provider', 'providingView'),
    oneWhere((kind) => kind.provides),
  ),
  oneWhere((kind) => kind.holes > 1),
  fc.oneof(
    fc.constant('cache'),
    times(
      2,
      oneWhere((kind) => kind.holes === 1 && kind.mayHandOver),
    ),
  ),
  oneWhere((kind) => kind.holes),
  oneWhere((kind) => kind.holes),
];

// Unbiased, or most trees would be a single leaf.
const between = (min, end) => fc.noBias(fc.integer({ min, max: end - 1 }));
const anyType = between(0, PALETTE.length);
const innerType = between(LEAF_COUNT, PALETTE.length);
const word = fc.constantFrom('x', 'y', 'z');
const key = fc.constantFrom(...'abcde');
const leaf = record({ type: between(0, LEAF_COUNT + 1), word, key, children: fc.constant([]) });

function tree(depth) {
  if (!depth) return leaf;
  const child = fc.oneof({ withCrossShrink: true }, leaf, times(3, tree(depth - 1)));
  const selector = (node) => node.key;
  const children = fc.noBias(fc.uniqueArray(child, { selector, minLength: 1, maxLength: 4 }));
  return record({ type: innerType, word, key, children });
}

/** A keyed list whose rows are alike, and each provide a word of their own. */
const table = fc.tuple(key, tree(1)).map(([key, cell]) => ({
  type: KEYED_LIST,
  word: 'x',
  key,
  children: [...'abcd'].map((id) => ({ type: PROVIDER, word: id, key: id, children: [cell] })),
}));

/** Puts the palette's names in the place of its indexes, all through `value`. */
function paint(value, palette) {
  const name = (field, it) => (/^(type|newType)$/.test(field) ? (palette[it] ?? it) : it);
  return JSON.parse(JSON.stringify(value), name);
}

/** `at` picks a node. A local edit is rendered by the nearest view above it, not by the host. */
const edit = (type, fields) =>
  variant(type, { at: between(0, 40), isLocal: fc.boolean(), ...fields });

const change = fc.oneof(
  times(3, edit('replace', { content: fc.oneof(times(3, tree(2)), table) })),
  times(3, edit('retype', { newType: anyType })),
  times(3, edit('swapView', { newType: oneWhere((kind) => kind.isView) })),
  times(2, edit('reword', { word })),
  edit('wrap', { newType: innerType }),
  edit('unwrap'),
  times(4, edit('moveRow', { from: between(0, 5), to: between(0, 5) })),
  times(2, edit('addRow', { content: tree(2), to: fc.nat(4) })),
  edit('removeRow', { from: fc.nat(4) }),
  variant('moveHost'),
  variant('removeHostAndReturn'),
  variant('setPageTheme', { word }),
);

export const scenarios = record({
  palette: fc.noBias(fc.tuple(...PALETTE)),
  host: fc.constantFrom('ourElement', 'lightElement', 'litElement', 'render'),
  content: fc.noBias(fc.oneof(times(4, tree(3)), table)),
  steps: fc.array(
    record({
      focus: between(0, 12),
      changes: fc.array(change, { minLength: 1, maxLength: 2 }),
      isUndone: fc.boolean(),
    }),
    { maxLength: 8, size: 'max' },
  ),
}).map(({ palette, ...scenario }) => paint(scenario, palette));
