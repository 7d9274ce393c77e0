// Edits give a new tree, which shares with the old one all that they did not touch.
import { KINDS } from './kinds.js';

const retype = (node, { newType }) => ({ ...node, type: newType });

const EDITS = {
  replace: (node, { content }) => ({ ...content, key: node.key }),
  retype,
  swapView: retype,
  reword: (node, { word }) => ({ ...node, word }),
  wrap: (node, { newType }) => ({ ...node, type: newType, children: [node] }),
  unwrap: (node) => ({ ...(node.children[0] ?? node), key: node.key }),
};

const ROW_EDITS = {
  moveRow(rows, { from, to }) {
    const moved = rows.splice(from % rows.length, 1);
    return rows.toSpliced(to, 0, ...moved);
  },
  addRow: (rows, { content, to }) =>
    rows.filter((row) => row.key !== content.key).toSpliced(to, 0, content),
  removeRow: (rows, { from }) => rows.toSpliced(from % rows.length, 1),
};

function appliesTo(edit, node) {
  const kind = KINDS[node.type];
  if (edit.type === 'moveRow' && node.children.length < 2) return false;
  if (edit.type === 'swapView') return kind.isView;
  return edit.type in EDITS || kind.holes === Infinity;
}

/** The one of `places` that the edit picks, if it applies to any. */
export function placeOf(edit, places) {
  const candidates = places.filter(({ node }) => appliesTo(edit, node));
  return candidates[edit.at % candidates.length];
}

export function applyEdit(edit, place) {
  let changed =
    EDITS[edit.type]?.(place.node, edit) ??
    withChildren(place.node, ROW_EDITS[edit.type]([...place.node.children], edit));
  for (let { node, parent } = place; parent; { node, parent } = parent) {
    const { children } = parent.node;
    changed = withChildren(parent.node, children.with(children.indexOf(node), changed));
  }
  return changed;
}

function withChildren(node, children) {
  return { ...node, children };
}
