import { expect } from '@open-wc/testing';
import { createContext, hookView, html, provide, useContext, useProvider } from 'hook-element';
import { captureErrors } from '../support/capture.js';
import { container, defineTag, mount, textOf } from '../support/elements.js';
import {
  COUNT,
  describeLeaks,
  elementsIn,
  leftBehindBy,
  NOTHING_LEFT,
  rowsOf,
  useWatchedState,
} from './trial.js';

const Theme = createContext('default');

function consumer() {
  useWatchedState();
  return useContext(Theme);
}

const consumerTag = defineTag(consumer);

/** Also shows that the provider lived through the trial, and served the consumers' place. */
async function expectNoLeakUnder(parent) {
  const resident = parent.appendChild(document.createElement(defineTag(consumer)));
  expect(await leftBehindBy(elementsIn(parent, consumerTag))).to.eql(NOTHING_LEFT);
  expect(textOf(resident)).to.equal('dark');
}

describeLeaks('10,000 removed consumers leave nothing behind', () => {
  it('under a long-lived useProvider', async () => {
    await expectNoLeakUnder(await mount(() => useProvider(Theme, 'dark')));
  });

  it('under a long-lived provide()', async () => {
    const parent = container();
    provide(parent, Theme, 'dark');
    await expectNoLeakUnder(parent);
  });

  it('slotted into a long-lived Provider', async () => {
    await expectNoLeakUnder(await mount(() => Theme.Provider('dark', html`<slot></slot>`)));
  });

  it('as views inside a long-lived Provider', async () => {
    const rows = rowsOf(hookView(consumer));
    const element = await mount(() =>
      Theme.Provider('dark', [Theme.Consumer(String), rows.useRows()]),
    );
    expect(await leftBehindBy(rows)).to.eql(NOTHING_LEFT);
    expect(textOf(element)).to.equal('dark');
  });

  it('each with a Provider of its own', async () => {
    const rows = rowsOf((key) => Theme.Provider(key, consumer));
    await mount(rows.useRows);
    expect(await leftBehindBy(rows)).to.eql(NOTHING_LEFT);
  });

  it('that never found a provider, and read the default', async () => {
    expect(await leftBehindBy(elementsIn(container(), consumerTag))).to.eql(NOTHING_LEFT);
  });

  it('that never found a provider, and failed for want of a default', async () => {
    const errors = captureErrors();
    const User = createContext();
    const tag = defineTag(() => {
      useWatchedState();
      return useContext(User);
    });
    const elements = elementsIn(container(), tag);
    const empty = () => {
      // The frames of an error hold on to the elements that were on the stack.
      expect(errors.splice(0).length).to.equal(COUNT);
      elements.empty();
    };
    expect(await leftBehindBy({ ...elements, empty })).to.eql(NOTHING_LEFT);
  });
});
