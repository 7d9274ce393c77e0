// What must hold of a stage whenever it has settled.
import { textOf } from '../../support/elements.js';
import { assertSame, assertThat } from '../assertions.js';
import { KINDS } from './kinds.js';
import { isHeld, mayPass, textIn } from './model.js';

/** In the order of the page, through shadow roots. */
export function fieldsIn(root) {
  return [...root.querySelectorAll('*')].flatMap((element) => {
    if (element.localName === 'input') return element;
    return element.shadowRoot ? fieldsIn(element.shadowRoot) : [];
  });
}

export function assertShown({ page, places, running, held, complaints }, errors) {
  assertSame(errors.map(String), [], 'the errors');
  assertSame(complaints, [], 'what the views and refs saw');
  assertSame(textOf(page), textIn(places), 'the text');

  const describe = ({ address, theme }) => `${address} reads ${theme}`;
  const views = places.filter(({ node }) => KINDS[node.type].isView);
  assertSame([...running].map(describe).sort(), views.map(describe).sort(), 'the running views');

  const fields = fieldsIn(page);
  const addresses = places.filter(({ node }) => node.type === 'field').map((it) => it.address);
  assertSame(
    fields.map((field) => field.name),
    addresses,
    'the fields',
  );
  assertSame([...held.keys()].sort(), addresses.toSorted(), 'the refs that hold a node');
  for (const field of fields) {
    assertThat(held.get(field.name) === field, `The ref at ${field.name} holds another node`);
  }
}

/** Follows which view's state, and which field's node, is at which address. */
export class Identities {
  /** What shows, and what a `cache` holds. */
  #byAddress = new Map();
  #everSeen = new WeakSet();

  assertKept({ page, places, running }) {
    const before = this.#byAddress;
    const now = new Map([
      ...[...running].map((life) => [life.address, life]),
      ...fieldsIn(page).map((field) => [field.name, field]),
    ]);
    const lastAddress = new Map([...before].map(([address, thing]) => [thing, address]));
    for (const [address, thing] of now) {
      const from = lastAddress.get(thing);
      if (before.has(address)) {
        assertThat(from === address, `The state at ${address} was lost`);
      } else if (from) {
        assertThat(mayPass(from, address), `The state at ${from} passed to ${address}`);
      } else {
        const isRevived = this.#everSeen.has(thing) && !address.includes('cache');
        assertThat(!isRevived, `State that was taken out came back at ${address}`);
      }
      this.#everSeen.add(thing);
    }
    const shown = new Set(places.map((place) => place.address));
    const things = new Set(now.values());
    const held = [...before].filter(([at, thing]) => !things.has(thing) && isHeld(at, shown));
    this.#byAddress = new Map([...held, ...now]);
  }
}

/** Gives a check that the changes have disturbed nothing that stayed in the page. */
export function watchForDisturbance(stage, changes, focused) {
  const types = changes.map((change) => change.type);
  const starts = [...stage.running].map((life) => [life, life.address, life.starts]);
  const focusedAddress = focused?.name;
  const hasHostMoved = types.includes('moveHost');
  if (types.includes('removeHostAndReturn')) return () => {};

  return () => {
    for (const [life, address, count] of starts) {
      // A LitElement's move restarts the effects in it.
      const mayRestart =
        address.includes('litElement') || (hasHostMoved && stage.host === 'litElement');
      const isUndisturbed = life.address !== address || life.starts === count;
      assertThat(mayRestart || isUndisturbed, `The view at ${address} was restarted`);
    }
    // Only our own repeat promises to keep the focus.
    if (hasHostMoved || !stage.nodeAt(focusedAddress) || focusedAddress.includes('litRepeat'))
      return;
    assertThat(
      focused.getRootNode().activeElement === focused,
      `The field at ${focusedAddress} lost the focus`,
    );
  };
}
