import { expect } from '@open-wc/testing';
import { hookScope, html, nothing, ref, suspense, use, useRef, useState } from 'hook-element';
import { useClickOutside, useEventListener, useIntersectionObserver } from 'hook-element/recipes';
import { createRef } from 'lit/directives/ref.js';
import { mount } from '../support/elements.js';
import { deferred } from '../support/promises.js';
import { act } from '../support/show.js';
import { testHook, until } from './helpers.js';

describe('a recipe whose ref another scope fills', () => {
  const refs = { useRef: () => useRef(), createRef: () => useState(createRef)[0] };
  for (const [name, useBox] of Object.entries(refs)) {
    it(`follows the node of ${name} as it comes, changes and goes, without a render`, async () => {
      const heard = [];
      let step;
      let renders = 0;
      const element = await mount(() => {
        const box = useBox();
        renders++;
        useEventListener('ping', ({ target }) => heard.push(target.localName), box);
        return hookScope(
          () =>
            [nothing, html`<b ${ref(box)}></b>`, html`<i ${ref(box)}></i>`, nothing][
              (step = useState(0)).value
            ],
        );
      });
      const nodes = [];
      for (let count = 0; count < 3; count++) {
        await act(() => step.value++);
        nodes.push(...element.shadowRoot.children);
        for (const node of nodes) node.dispatchEvent(new Event('ping'));
      }
      expect([heard, renders]).to.eql([['b', 'i'], 1]);
    });
  }

  it('observes, within a root, nodes that arrive when a suspense ends', async () => {
    const gate = deferred();
    let entry;
    let outside = 0;
    const element = await mount(() => {
      const [root, end] = [useRef(), useRef()];
      entry = useIntersectionObserver(end, { root });
      useClickOutside(() => outside++, root);
      return suspense(
        'wait',
        () =>
          html`<div style="height: 40px" ${ref(root)}>${use(gate.promise)}<b ${ref(end)}>End</b></div>`,
      );
    });
    await act(gate.resolve);
    await until(() => entry);
    element.shadowRoot.querySelector('b').click();
    document.body.click();
    expect([entry.isIntersecting, entry.rootBounds.height, outside]).to.eql([true, 40, 1]);
  });

  it('leaves the accessor of a ref that has one, and stops with its scope', async () => {
    const [target, heard] = [new EventTarget(), []];
    const plain = { current: null };
    const computed = Object.defineProperty({}, 'current', {
      configurable: true,
      get: () => target,
    });
    const tester = testHook(() => {
      useEventListener('ping', () => heard.push('computed'), computed);
      useEventListener('ping', () => heard.push('plain'), plain);
    });
    target.dispatchEvent(new Event('ping'));
    plain.current = target;
    tester.dispose();
    await null;
    target.dispatchEvent(new Event('ping'));
    expect([heard, computed.current]).to.eql([['computed'], target]);
  });
});
