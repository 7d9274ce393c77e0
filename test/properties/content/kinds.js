// What a content tree is made of. A node is `{ type, word, key, children }`, and its type says how
// many of the children it shows, and what it does with the word.

/**
 * - `holes`: how many children it shows.
 * - `holeOf`: what a child's state follows, if not its index.
 * - `shows`: the text of a leaf.
 * - `provides`: its word is the theme of its children.
 * - `isView`: it has hooks.
 * - `isCached`: lit's `cache` keeps it while something else shows.
 * - `mayHandOver`: lit may reuse its content for another type at its position.
 * - `isScope`: whether its children are in a scope's template, if that differs from its own place.
 */
const view = { holes: 1, isView: true, isCached: true, isScope: true };
const template = { holes: 1, isCached: true };
const directive = { holes: 1, mayHandOver: true };
const reader = { holes: 0, isCached: true, shows: (_node, theme) => theme };
const byKey = (_node, child) => child.key;
const byWord = (node) => node.word;

export const KINDS = {
  nothing: { holes: 0 },
  text: { holes: 0, shows: (node) => node.word },
  field: { holes: 0, isCached: true },
  ourReader: reader,
  litReader: reader,

  view,
  twinView: view,
  hookScope: view,
  Consumer: view,
  providingView: { ...view, provides: true },
  Provider: { ...template, provides: true },
  otherProvider: template,
  errorBoundary: { ...template, isScope: true },
  suspense: { ...template, isScope: true },

  bare: template,
  pair: { ...template, holes: 2 },
  box: template,
  ourElement: { ...template, isScope: true },
  litElement: { ...template, isScope: false },
  hookGiver: { ...template, provides: true },
  slotGiver: { ...template, provides: true },
  litGiver: { ...template, provides: true },

  array: { holes: Infinity, mayHandOver: true },
  repeat: { holes: Infinity, holeOf: byKey },
  litRepeat: { holes: Infinity, holeOf: byKey, mayHandOver: true },
  keyed: { ...directive, holeOf: byWord },
  litKeyed: { ...directive, holeOf: byWord },
  cache: directive,
  guard: directive,
  until: directive,
  lateUntil: { ...directive, isScope: false },
};

/** The children that a node shows, each with its address: the types and holes on the way to it. */
export function childrenOf(node, address) {
  const { holes, holeOf } = KINDS[node.type];
  return node.children
    .slice(0, holes)
    .map((child, index) => [child, `${address}/${holeOf?.(node, child) ?? index}/${child.type}`]);
}
