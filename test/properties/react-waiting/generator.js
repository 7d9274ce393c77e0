// Programs that load: a tree of components and boundaries, and rounds of updates to it.
//
// All state is in a few cells at the root, and is passed down whole, and in a context. A write gives
// a cell a new version, for which each resource is loaded anew. A round ends when all of those have
// settled.
import fc from 'fast-check';

export const CELL_COUNT = 2;
export const RESOURCE_COUNT = 3;
const DEPTH = 3;

const cell = fc.nat(CELL_COUNT - 1);
const variant = (type, fields) =>
  fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const rarely = fc.constantFrom(false, false, false, false, true);

function component(depth) {
  return variant('component', {
    kind: fc.constantFrom('view', 'element'),
    cell,
    reads: fc.array(fc.nat(RESOURCE_COUNT - 1), { maxLength: 2 }),
    defers: rarely,
    usesContext: rarely,
    children: depth ? fc.array(child(depth - 1), { maxLength: 3 }) : fc.constant([]),
  });
}

function child(depth) {
  const one = component(depth);
  const content = fc.oneof(one, variant('choice', { cell, options: fc.tuple(one, one) }));
  const suspense = variant('suspense', { content });
  return fc.oneof(
    content,
    content,
    suspense,
    // Around a leaf, for a new key would make a boundary anew under the same name.
    variant('keyed', { cell, content: component(0) }),
    variant('errorBoundary', { content: fc.oneof(content, suspense) }),
  );
}

/** `order` and `fails` have an entry for each resource. */
const write = fc.record({
  cell,
  choice: fc.nat(1),
  order: fc.array(fc.nat(9), { minLength: RESOURCE_COUNT, maxLength: RESOURCE_COUNT }),
  fails: fc.array(
    fc.nat(11).map((lot) => lot === 11),
    { minLength: RESOURCE_COUNT, maxLength: RESOURCE_COUNT },
  ),
});

/** A second write comes after `settledBefore` promises of the first have settled. */
const round = fc.record({
  isTransition: fc.constantFrom(false, true, true),
  first: write,
  second: fc.oneof(fc.constant(undefined), write),
  isSecondOtherKind: rarely,
  settledBefore: fc.nat(RESOURCE_COUNT - 1),
});

export const programs = fc.record({
  root: component(DEPTH),
  rounds: fc.array(round, { minLength: 1, maxLength: 3 }),
});

/** Whether `flag` is set on a component of `tree`. */
export const hasAny = (tree, flag) => JSON.stringify(tree).includes(`"${flag}":true`);
