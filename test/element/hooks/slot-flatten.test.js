import { expect } from '@open-wc/testing';
import { html, nothing, useSlot } from 'hook-element';
import { captureErrors } from '../../support/capture.js';
import { mount } from '../../support/elements.js';
import { act, create, nest, place } from '../../support/show.js';

const child = (id) => Object.assign(document.createElement('i'), { id });
const forwarding = (inner) =>
  create({ properties: { off: Boolean } }, ({ off }) => {
    if (off) inner.replaceChildren();
    else if (!inner.firstChild) inner.append(document.createElement('slot'));
    return inner;
  });

describe('useSlot with flatten', () => {
  let flat, plain;
  const card = (fallback = nothing) =>
    create(() => {
      flat = useSlot('', { flatten: true }).map((element) => element.id);
      plain = useSlot().map((element) => element.localName);
      return html`<slot>${fallback}</slot>`;
    });

  it('sees through two forwarded slots, and follows what they hold', async () => {
    const outer = forwarding(forwarding(card()));
    await place(outer);
    expect([flat, plain]).to.eql([[], ['slot']]);
    const seen = [];
    for (const change of [
      () => outer.append(child('a'), child('b')),
      () => (outer.firstChild.slot = 'elsewhere'),
      () => (outer.off = true),
      () => (outer.off = false),
    ]) {
      await act(change);
      seen.push(flat.join(''));
    }
    expect(seen).to.eql(['ab', 'b', '', 'b']);
  });

  it('gives the fallback of an empty slot, as assignedElements does', async () => {
    const element = card(child('fallback'));
    await place(element);
    expect([flat, plain]).to.eql([['fallback'], []]);
    await act(() => nest(element, child('a')));
    expect(flat).to.eql(['a']);
  });

  it('names options in the place of the name', async () => {
    const errors = captureErrors();
    await mount(() => useSlot({ flatten: true }));
    expect(errors[0].message).to.match(/test-element.*useSlot\('', \{ flatten/);
  });
});
