import { expect } from '@open-wc/testing';
import { withAnimation } from 'hook-element';
import { mount, textOf } from '../support/elements.js';
import { rejectionOf } from '../support/probe.js';

describe('withAnimation', () => {
  const { matchMedia } = window;
  const { startViewTransition } = Document.prototype;
  let element, transitions;

  beforeEach(async () => {
    element = await mount({ properties: { text: { default: 'old' } } }, ({ text }) => text);
    transitions = [];
    document.startViewTransition =
      startViewTransition &&
      ((update) => {
        const record = { before: textOf(element) };
        transitions.push(record);
        record.transition = startViewTransition.call(document, () => {
          update();
          record.after = textOf(element);
        });
        const end = () => (record.hasEnded = true);
        record.transition.finished.then(end, end);
        return record.transition;
      });
  });

  afterEach(() => {
    delete document.startViewTransition;
    window.matchMedia = matchMedia;
  });

  const write = () => void (element.text = 'new');

  describe('with view transitions', () => {
    before(function () {
      // Older engines have none.
      if (!startViewTransition) this.skip();
    });

    it('renders the update inside one, and resolves when it has ended', async () => {
      expect(await withAnimation(write)).to.equal(undefined);
      expect(transitions.length).to.equal(1);
      expect(transitions[0]).to.include({ before: 'old', after: 'new', hasEnded: true });
    });

    it('resolves, with the update rendered, when it is skipped', async () => {
      const done = withAnimation(write);
      transitions[0].transition.skipTransition();
      await done;
      expect(textOf(element)).to.equal('new');
    });

    it('loses no update when a second call interrupts the first', async () => {
      await Promise.all([...'ab'].map((letter) => withAnimation(() => (element.text += letter))));
      expect(textOf(element)).to.equal('oldab');
    });

    it('renders plainly when the user prefers reduced motion', async () => {
      window.matchMedia = (query) => ({ matches: query === '(prefers-reduced-motion: reduce)' });
      await withAnimation(write);
      expect([textOf(element), transitions.length]).to.eql(['new', 0]);
    });
  });

  it('renders plainly where there are no view transitions', async () => {
    document.startViewTransition = undefined;
    await withAnimation(write);
    expect(textOf(element)).to.equal('new');
  });

  for (const isPlain of [false, true]) {
    it(`rejects with the error of ${isPlain ? 'a plain' : 'an animated'} update, and keeps its writes`, async () => {
      if (isPlain) document.startViewTransition = undefined;
      const error = new Error('update');
      const update = () => {
        write();
        throw error;
      };
      expect(await rejectionOf(withAnimation(update))).to.equal(error);
      expect(textOf(element)).to.equal('new');
    });
  }

  it('asks for a function when given the result of a setter', async () => {
    expect((await rejectionOf(withAnimation(write()))).message).to.match(/withAnimation.*function/);
  });
});
