import { expect } from '@open-wc/testing';
import { settled } from 'hook-element/testing';
import { container, textOf } from '../support/elements.js';
import { buttonOf, definePicker, FRUIT, log } from './picker.js';

/**
 * What must hold in every framework.
 *
 * @param startApp mounts an app in a node, and gives `{ show(state), unmount() }`. For each of
 *   `state.keys` the app renders one `state.tag`, with the rest of the state as its props,
 *   `onPick` and `onSelected` as its listeners, and `label` as its child.
 * @param options.unsetNumber what the framework makes of `undefined`, if not the default
 */
export function itHostsOurElements(startApp, { unsetNumber = 10 } = {}) {
  let root, app;
  beforeEach(() => (app = startApp((root = container()))));
  afterEach(() => app.unmount());

  async function show(state) {
    await app.show({ tag: 'item-picker', keys: ['only'], items: FRUIT, maxItems: 5, ...state });
    await settled();
    return root.firstElementChild;
  }

  it('passes objects and functions as they are, in one render', async () => {
    const picker = await show({ format: ({ name }) => name.toUpperCase() });
    expect(picker.items).to.equal(FRUIT);
    expect([textOf(picker), picker.getAttributeNames()]).to.eql(['APPLE PEAR', []]);
    expect(log).to.eql(['render', 'start']);
  });

  it('updates several props and its children in one render', async () => {
    await show({ label: 'Fruit:' });
    const picker = await show({ label: 'Nuts:', items: [{ name: 'Pecan' }, {}], maxItems: 1 });
    expect([textOf(picker), log]).to.eql(['Nuts: Pecan', ['render', 'start', 'render']]);
  });

  it('restores the default of a prop that is taken away', async () => {
    await show({ format: () => 'Hidden' });
    expect(textOf(await show({}))).to.equal('Apple Pear');
    expect((await show({ items: undefined })).items).to.eql([]);
  });

  it(`gives ${unsetNumber} for a number that is undefined`, async () => {
    expect((await show({ maxItems: undefined })).maxItems).to.equal(unsetNumber);
  });

  it('switches a boolean on and off', async () => {
    for (const disabled of [false, true, false, true, undefined]) {
      const picker = await show({ disabled });
      expect([picker.disabled, buttonOf(picker).disabled]).to.eql([!!disabled, !!disabled]);
    }
  });

  it('hears events with the latest listener', async () => {
    const heard = [];
    await show({ onPick: () => heard.push('stale') });
    const picker = await show({
      onPick: ({ detail }) => heard.push(detail),
      onSelected: ({ detail }) => heard.push(detail.value),
    });
    buttonOf(picker).click();
    expect(heard).to.have.ordered.members(['Apple', FRUIT[0]]);
  });

  it('reorders a keyed list without restarting an effect', async () => {
    const first = await show({ keys: ['a', 'b', 'c'] });
    log.length = 0;
    await show({ keys: ['c', 'b', 'a'] });
    expect([root.lastElementChild === first, log]).to.eql([true, []]);
  });

  it('cleans up when an element is taken out, and when the app unmounts', async () => {
    await show({ keys: ['a', 'b'] });
    log.length = 0;
    await show({ keys: ['a'] });
    expect(log).to.eql(['cleanup']);
    app.unmount();
    expect(log).to.eql(['cleanup', 'cleanup']);
  });

  it('takes objects from the first update after a late definition', async () => {
    const picker = await show({ tag: 'late-picker', items: undefined, maxItems: 1 });
    definePicker('late-picker');
    await show({ tag: 'late-picker', maxItems: 1 });
    expect(textOf(picker)).to.equal('Apple');
  });
}
