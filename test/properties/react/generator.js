// Programs that both libraries can run: a tree of components, and batches of updates to it.
//
// A component has a list of numbers: its input, then the result of each hook that has one. A
// `source` picks one of them, so every generated program is valid however far it is shrunk.
import fc from 'fast-check';

/** Every number in a program is below this, so that equal values are common. */
export const VALUE_COUNT = 4;
export const CONTEXT_COUNT = 2;
const DEPTH = 3;

const value = fc.nat(VALUE_COUNT - 1);
const source = fc.nat(5);
const context = fc.nat(CONTEXT_COUNT - 1);
const sources = fc.array(source, { maxLength: 2 });

const variant = (type, fields) =>
  fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const sometimes = (arbitrary) =>
  fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);
const twice = (arbitrary) => ({ arbitrary, weight: 2 });

const effectFields = {
  dependencies: fc.option(sources, { nil: undefined, freq: 3 }),
  hasCleanup: fc.constantFrom(true, true, true, false),
  raises: sometimes(fc.record({ owner: fc.constantFrom('self', 'parent'), to: source })),
};

const hook = fc.oneof(
  twice(variant('state', { initial: value })),
  variant('reducer', { step: source }),
  variant('memo', { dependencies: sources }),
  variant('changeCount', { of: source }),
  twice(variant('context', { context })),
  twice(variant('layout', effectFields)),
  twice(variant('passive', effectFields)),
);

const provision = fc.record({ context, source });
const keys = fc.shuffledSubarray(['a', 'b', 'c']);

/** A node with a ref callback, which can also take the focus. */
const handle = fc.record({ dependencies: sources, hasCleanup: fc.boolean() });

/** Each is another thing to lit, so that one never takes over the state of another. */
const SHAPES = [
  'text',
  'nothing',
  'template',
  'view',
  'scope',
  'array',
  'repeat',
  'keyed',
  'provider',
];

function component(depth, isWide) {
  const children = depth ? fc.array(child(depth - 1, isWide), { maxLength: 3 }) : fc.constant([]);
  return fc.record({
    kind: fc.constantFrom('element', 'view', 'element', 'view', 'shadowless', 'scope'),
    initial: value,
    hooks: fc.array(hook, { maxLength: 5, size: 'max' }),
    provides: sometimes(provision),
    children,
    // These two count only for the kind 'element', which has a slot after its children.
    slotProvides: sometimes(provision),
    slotted: depth ? fc.array(child(depth - 1, isWide), { maxLength: 1 }) : fc.constant([]),
    ...(isWide && { handle }),
  });
}

function child(depth, isWide) {
  const shapes = fc.shuffledSubarray(SHAPES, { minLength: 2, maxLength: VALUE_COUNT });
  const use = variant('component', { component: component(depth, isWide), input: source });
  const placed = fc.oneof(
    twice(use),
    twice(variant('conditional', { source, odd: use, even: sometimes(use) })),
    twice(variant('list', { source, orders: fc.array(keys, { minLength: 2, maxLength: 4 }), use })),
    variant('keyed', { source, use }),
    variant('consumer', { context }),
    ...(isWide ? [{ arbitrary: variant('shifting', { source, shapes, use }), weight: 5 }] : []),
  );
  return fc.oneof(twice(placed), variant('provider', { context, source, child: placed }));
}

const update = fc.record({
  target: fc.nat(40),
  how: fc.constantFrom('set', 'updater'),
  value,
});

const batches = fc.array(fc.array(update, { minLength: 1, maxLength: 5 }), { maxLength: 8 });

export const programs = fc.record({ root: component(DEPTH), batches });

/** With ref callbacks, the focus, and positions where any kind of content replaces any other. */
export const widePrograms = fc.record({ root: component(DEPTH, true), batches });
