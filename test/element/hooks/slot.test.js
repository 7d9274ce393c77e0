import { expect } from '@open-wc/testing';
import { flushSync, hookView, html, nothing, useSlot, useState } from 'hook-element';
import { captureErrors } from '../../support/capture.js';
import { container, mount } from '../../support/elements.js';
import { act, create, nest, place } from '../../support/show.js';
import { litHost } from '../../support/lit-host.js';

const child = (id, slot = '') => Object.assign(document.createElement('i'), { id, slot });
const slots = html`<slot><b>fallback</b></slot><slot name="end"></slot>`;

describe('useSlot', () => {
  let ids;
  const read = (name) =>
    void (ids = useSlot(name)
      .map((element) => element.id)
      .join(''));

  for (const mode of ['open', 'closed']) {
    it(`has the assigned elements before the paint, and keeps them current, with the root ${mode}`, async () => {
      const [a, b] = [child('a'), child('b')];
      const element = nest(
        create({ shadow: { mode } }, () => (read(), slots)),
        a,
        'text',
        b,
        child('z', 'end'),
      );
      flushSync(() => container().append(element));
      const seen = [ids];
      for (const change of [
        () => element.append(a),
        () => (b.slot = 'end'),
        () => element.prepend(child('c')),
        () => element.replaceChildren(),
      ]) {
        await act(change);
        seen.push(ids);
      }
      expect(seen).to.eql(['ab', 'ba', 'a', 'ca', '']);
    });
  }

  it('follows its name', async () => {
    const element = create({ properties: { name: String } }, ({ name }) => (read(name), slots));
    await place(nest(element, child('a'), child('z', 'end')));
    await act(() => (element.name = 'end'));
    expect(ids).to.equal('z');
  });

  it('keeps its array, and does not render, while its elements are the same', async () => {
    const arrays = [];
    const element = nest(
      create(() => (arrays.push(useSlot()), slots)),
      child('a'),
    );
    await place(element);
    arrays.splice(0, arrays.length - 1);
    await act(() => element.append('text', child('z', 'end')));
    await act(() => element.requestUpdate());
    expect([arrays.length, arrays[0] === arrays[1]]).to.eql([2, true]);
  });

  it('follows a slot that a view adds and removes by itself', async () => {
    let isOpen;
    const panel = hookView(() => ((isOpen = useState(false)).value ? slots : nothing));
    await place(
      nest(
        create(() => (read(), panel())),
        child('a'),
      ),
    );
    const seen = [ids];
    for (const value of [true, false]) {
      await act(() => (isOpen.value = value));
      seen.push(ids);
    }
    expect(seen).to.eql(['', 'a', '']);
  });

  it('catches up after removal and return', async () => {
    const element = create(() => (read(), slots));
    const page = await place(element);
    element.remove();
    await act(() => element.append(child('a')));
    await act(() => page.append(element));
    expect(ids).to.equal('a');
    await act(() => element.append(child('b')));
    expect(ids).to.equal('ab');
  });

  it('works in a view in a LitElement', async () => {
    const view = hookView(read);
    const element = litHost(() => html`${view('end')}${slots}`);
    await place(element);
    await act(() => element.append(child('z', 'end')));
    expect(ids).to.equal('z');
  });

  it('names the lack of a shadow root', async () => {
    const errors = captureErrors();
    const element = await mount({ shadow: false }, () => read());
    expect(errors[0].message)
      .to.contain(element.localName)
      .and.match(/useSlot.*shadow root/);
  });
});
