import { expect } from '@open-wc/testing';
import { define, hookView, html, provide, repeat, useContext, useProvider } from 'hook-element';
import { textOf } from '../support/elements.js';
import { act, nest, place } from '../support/show.js';
import { div, frame, provider, Theme, themeView } from './fixtures.js';
import './lit-fixtures.js';

define('our-reader', () => html`${useContext(Theme)} `);

const COUNT = 50;
const make = (tag, slot = '') => Object.assign(document.createElement(tag), { slot });
const crowd = (slot) =>
  Array.from({ length: COUNT }, (_, at) => make(at % 2 ? 'our-reader' : 'lit-reader', slot));

/** A few for the change itself, and none for the crowd that it does not concern. */
async function expectFewRequests(change) {
  let requests = 0;
  const count = () => requests++;
  document.addEventListener('context-request', count, true);
  await act(change);
  document.removeEventListener('context-request', count, true);
  expect(requests).to.be.within(1, 6);
}

const OUTERS = { 'no provider': div, 'a provider': () => provider('outer') };

for (const [name, outer] of Object.entries(OUTERS)) {
  describe(`requests, with ${name} further up`, () => {
    const outside = name === 'a provider' ? 'outer' : 'default';

    async function placeFeed() {
      const feed = frame(
        html`${Theme.Provider('feed', html`<slot></slot>`)}<slot name="side"></slot>`,
      );
      await place(nest(outer(), ...crowd(), nest(feed, ...crowd(), ...crowd('side'))));
      return feed;
    }

    it('are few for a child that comes to a slot under a Provider, or leaves it', async () => {
      const [feed, child] = [await placeFeed(), make('our-reader')];
      const seen = [];
      for (const change of [
        () => feed.append(child),
        () => feed.prepend(child),
        () => (child.slot = 'side'),
        () => (child.slot = ''),
      ]) {
        await expectFewRequests(change);
        seen.push(textOf(child));
      }
      expect(seen).to.eql(['feed', 'feed', outside, 'feed']);
      await expectFewRequests(() => child.remove());
    });

    it('are few for a child of a slot beside the Provider', async () => {
      const [feed, child] = [await placeFeed(), make('our-reader', 'side')];
      await expectFewRequests(() => feed.append(child));
      expect(textOf(child)).to.equal(outside);
    });

    it('are few for a child of a forwarded slot', async () => {
      const inner = nest(frame(Theme.Provider('inner', html`<slot></slot>`)), make('slot'));
      const [shell, child] = [frame(inner), make('our-reader')];
      await place(nest(outer(), ...crowd(), nest(shell, ...crowd())));
      await expectFewRequests(() => shell.append(child));
      expect(textOf(child)).to.equal('inner');
    });

    it('are few for a new provider beside other consumers', async () => {
      const [parent, box] = [outer(), nest(div(), make('our-reader'))];
      await place(nest(parent, ...crowd(), box));
      for (const giver of [provider('hook'), make('lit-giver')]) {
        await expectFewRequests(() => parent.append(nest(giver, make('our-reader'))));
      }
      await expectFewRequests(() => provide(box, Theme, 'script'));
      expect(textOf(parent)).to.match(/script hook lit$/);
    });

    it('are few for a new row among rows that read and provide', async () => {
      const row = hookView((id) => (useProvider(Theme, `${useContext(Theme)}${id}`), themeView()));
      const rows = (length) => repeat(Array(length).keys(), String, (id) => row(id));
      const list = frame(rows(COUNT));
      await place(nest(outer(), list));
      await expectFewRequests(() => (list.content = rows(COUNT + 1)));
      expect(textOf(list).split(' ').at(-1)).to.equal(`${outside}${COUNT}`);
    });
  });
}

describe('a slot that moves with its children', () => {
  it('takes them from Provider to Provider, and out of all', async () => {
    const [slot, reader] = [make('slot'), make('our-reader')];
    const at = (place) =>
      html`${['a', 'b'].map((id) => Theme.Provider(id, id === place ? slot : ''))}${place ? '' : slot}`;
    const shell = frame(at('a'));
    await place(nest(shell, reader));
    const seen = [];
    for (const place of ['b', '', 'a']) {
      await act(() => (shell.content = at(place)));
      seen.push(textOf(reader));
    }
    expect(seen).to.eql(['b', 'default', 'a']);
  });
});
