import { expect } from '@open-wc/testing';
import { hookView, html, nothing, useSlot, useState } from 'hook-element';
import { textOf } from '../../support/elements.js';
import { act, create, nest, place } from '../../support/show.js';

const COUNT = 40;
const names = Array.from({ length: COUNT }, (_, at) => `s${at}`);
const child = (slot) => Object.assign(document.createElement('i'), { slot });

/** Counts the searches of a root, and the reads of its slots, while `change` settles. */
async function costOf(element, change) {
  const cost = { searches: 0, reads: 0 };
  const { querySelectorAll } = element.shadowRoot;
  const { assignedElements } = HTMLSlotElement.prototype;
  element.shadowRoot.querySelectorAll = function (selector) {
    cost.searches++;
    return querySelectorAll.call(this, selector);
  };
  HTMLSlotElement.prototype.assignedElements = function (options) {
    cost.reads++;
    return assignedElements.call(this, options);
  };
  try {
    await act(change);
  } finally {
    delete element.shadowRoot.querySelectorAll;
    HTMLSlotElement.prototype.assignedElements = assignedElements;
  }
  return cost;
}

describe('many useSlot calls in one element', () => {
  const cell = hookView((name) => html`${useSlot(name).length}<slot name=${name}></slot>`);
  const grid = () => create(() => names.map((name) => cell(name)));

  it('share one search as they mount, and each reads only its own slot', async () => {
    const element = nest(grid(), ...names.map(child));
    const { searches, reads } = await costOf(element, () => place(element));
    expect(textOf(element)).to.equal('1'.repeat(COUNT));
    expect(searches).to.equal(1);
    expect(reads).to.be.within(COUNT, 4 * COUNT);
  });

  it('leave the other slots alone when one changes', async () => {
    const element = grid();
    await place(element);
    const { searches, reads } = await costOf(element, () => element.append(child('s0')));
    expect(textOf(element)).to.equal('1'.padEnd(COUNT, '0'));
    expect(searches).to.equal(0);
    expect(reads).to.be.within(1, 3);
  });

  it('follow a slot that another view renames, or puts before theirs', async () => {
    let front;
    const rival = hookView(() => {
      const name = (front = useState('')).value;
      return name ? html`<slot name=${name} id="rival"></slot>` : nothing;
    });
    const element = create(() => {
      const counts = ['a', 'b'].map((name) => useSlot(name).length);
      return html`${counts}${rival()}<slot name="a"></slot>`;
    });
    await place(nest(element, child('a'), child('b'), child('b')));
    const seen = [textOf(element)];
    for (const name of ['a', 'b', 'c', 'a', '']) {
      await act(() => (front.value = name));
      seen.push(textOf(element));
    }
    expect(seen).to.eql(['10', '10', '12', '10', '10', '10']);
  });
});
