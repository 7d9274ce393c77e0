// Scenarios: a few elements, the actors, and a list of things that happen to them.
import fc from 'fast-check';

export const ACTORS = ['a', 'b', 'c', 'd', 'e'];
/** Two places in the page, and one in an iframe. */
export const ROOTS = ['left', 'right', 'frame'];

const actor = fc.constantFrom(...ACTORS);
const node = fc.constantFrom(...ROOTS, ...ACTORS);
const word = fc.constantFrom('x', 'y', 'z', '');

const variant = (type, fields = {}) =>
  fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const times = (weight, arbitrary) => ({ weight, arbitrary });

/** What an actor's template puts around its default slot, from the outside in. */
const layout = fc.record(
  {
    wrappers: fc.array(
      fc.constantFrom(
        'Provider',
        'ProviderOfFunction',
        'providingView',
        'providingElement',
        'elementProvidingToSlot',
        'plainView',
        'plainElement',
      ),
      { maxLength: 3 },
    ),
    hasSlot: fc.constantFrom(true, true, true, false),
  },
  { noNullPrototype: true },
);

const method = fc.constantFrom('append', 'insertBefore', 'moveBefore', 'replaceChildren');

const operation = fc.oneof(
  times(5, variant('insert', { actor, parent: node, method })),
  times(2, variant('remove', { actor })),
  times(2, variant('removeAndReturn', { actor })),
  variant('adopt', { actor }),
  variant('define', { actor }),
  variant('assignSlot', { actor, slot: fc.constantFrom('', 'side') }),
  variant('setAttribute', { actor, name: fc.constantFrom('label', 'mirrored'), value: word }),
  variant('removeLabel', { actor }),
  variant('setProperty', { actor, name: fc.constantFrom('label', 'mirrored'), value: word }),
  times(3, variant('setLayout', { actor, layout })),
  times(2, variant('toggleSlot', { actor })),
  times(2, variant('increment', { actor })),
  times(2, variant('provide', { node, value: word })),
  variant('dispose', { node }),
  times(2, variant('perform', { actor })),
  times(3, variant('finish', { actor, which: fc.nat(7), succeeds: fc.boolean() })),
  variant('flushSync'),
);

/** The next time that a scope of the actor reaches `moment`, it does `operations`, and may throw. */
const trap = variant('trap', {
  actor,
  scope: fc.constantFrom('element', 'view', 'child'),
  moment: fc.constantFrom(
    'body',
    'commit',
    'layout',
    'passive',
    'layout cleanup',
    'passive cleanup',
  ),
  operations: fc.array(operation, { maxLength: 4 }),
  throws: fc.constantFrom(false, false, true),
  // What is done at once, to bring the moment about.
  bait: fc.constantFrom('increment', 'increment', 'remove', 'removeAndReturn', undefined),
});

const wait = variant('wait', { until: fc.constantFrom('settled', 'microtask', 'task') });

const cast = (name, at) =>
  fc.record(
    {
      name: fc.constant(name),
      parent: fc.constantFrom(...ACTORS.slice(0, at).reverse(), 'left', 'right'),
      isDefined: fc.constantFrom(true, true, true, false),
      provides: fc.boolean(),
      layout,
    },
    { noNullPrototype: true },
  );

export const scenarios = fc.record(
  {
    actors: fc.tuple(...ACTORS.map(cast)),
    steps: fc.array(fc.oneof(times(4, operation), times(3, trap), times(3, wait)), {
      maxLength: 40,
      size: 'max',
    }),
  },
  { noNullPrototype: true },
);
