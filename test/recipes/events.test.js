import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { hookScope, html, nothing, ref, render, useRef, useState } from 'hook-element';
import { useClickOutside, useEventListener } from 'hook-element/recipes';
import { settled } from 'hook-element/testing';
import { createRef } from 'lit/directives/ref.js';
import { container, mount, nextTask, textOf } from '../support/elements.js';
import { isChromium } from '../support/engine.js';
import { afterTest, mountHook, putBack, testHook } from './helpers.js';

let log;
beforeEach(() => (log = []));
const logType = (event) => log.push(event.type);
const fire = (target, type = 'ping') => target.dispatchEvent(new Event(type));

describe('useEventListener', () => {
  it('listens to the window while it is in the page', async () => {
    const element = await mountHook(() => useEventListener('ping', logType));
    fire(window);
    element.remove();
    fire(window);
    expect(log).to.have.length(1);
    await putBack(element);
    fire(window);
    expect(log).to.have.length(2);
  });

  it('calls the latest handler, and keeps its place among the listeners', () => {
    const target = new EventTarget();
    const tester = testHook(
      (label) => useEventListener('ping', () => log.push(label), target, { passive: true }),
      'old',
    );
    target.addEventListener('ping', () => log.push('later listener'));
    tester.update('new');
    fire(target);
    expect(log).to.eql(['new', 'later listener']);
  });

  it('follows the type and the target, and pauses for null', () => {
    const [a, b] = [new EventTarget(), new EventTarget()];
    const tester = testHook(([type, target]) => useEventListener(type, logType, target), ['x', a]);
    tester.update(['y', a]);
    fire(a, 'x');
    fire(a, 'y');
    tester.update(['y', b]);
    fire(a, 'y');
    fire(b, 'y');
    tester.update(['y', null]);
    for (const target of [a, b, window]) fire(target, 'y');
    expect(log).to.eql(['y', 'y']);
  });

  it('passes its options on, and follows them', () => {
    const target = new EventTarget();
    const tester = testHook((options) => useEventListener('ping', logType, target, options), true);
    tester.update({ once: true });
    fire(target);
    tester.update({ once: true });
    fire(target);
    expect(log).to.have.length(1);
  });

  for (const [name, useBox] of Object.entries({
    useRef,
    "lit's createRef": () => useState(createRef)[0],
  })) {
    it(`follows a ref from ${name} that is filled late and then refilled`, async () => {
      const element = await mount({ properties: { step: Number } }, ({ step }) => {
        const box = useBox();
        useEventListener('ping', ({ target }) => log.push(target.localName), box);
        return [nothing, html`<b ${ref(box)}></b>`, html`<i ${ref(box)}></i>`][step];
      });
      const nodes = [];
      for (const step of [1, 2]) {
        element.step = step;
        await element.updateComplete;
        nodes.push(element.shadowRoot.firstElementChild);
        for (const node of nodes) fire(node);
      }
      expect(log).to.eql(['b', 'i']);
    });
  }
});

describe('useClickOutside', () => {
  const find = (element, selector) => element.renderRoot.querySelector(selector);
  const mountPanel = (mode) =>
    mount({ shadow: { mode } }, () => {
      const panel = useRef();
      useClickOutside(logType, panel);
      return html`<p ${ref(panel)}><b>Inside</b><slot></slot></p><p><i>Beside</i></p>`;
    });

  for (const mode of ['open', 'closed']) {
    it(`counts the host's ${mode} shadow root and its children as inside`, async () => {
      const element = await mount({ shadow: { mode } }, () => {
        useClickOutside(logType);
        return html`<b></b><slot></slot>`;
      });
      const child = element.appendChild(document.createElement('u'));
      for (const node of [element, find(element, 'b'), child]) node.click();
      expect(log).to.eql([]);
      document.body.click();
      expect(log).to.eql(['click']);
    });

    it(`tells inside from outside for a ref in nested ${mode} shadow roots`, async () => {
      const element = await mountPanel(mode);
      const outer = container();
      outer.attachShadow({ mode }).append(element);
      const slotted = element.appendChild(document.createElement('span'));
      const deep = slotted.attachShadow({ mode }).appendChild(document.createElement('u'));
      await settled();
      for (const node of [find(element, 'b'), slotted, deep]) node.click();
      await nextTask();
      expect(log).to.eql([]);
      for (const node of [find(element, 'i'), element, outer, document.body]) node.click();
      await nextTask();
      expect(log).to.have.length(4);
    });
  }

  it('hears a click that is stopped, and is not misled by a target that removes itself', async () => {
    const element = await mountPanel('open');
    const [inside, beside] = [find(element, 'b'), find(element, 'i')];
    inside.onclick = () => inside.remove();
    inside.click();
    expect(log).to.eql([]);
    beside.onclick = (event) => event.stopPropagation();
    beside.click();
    expect(log).to.eql(['click']);
  });

  it('is silent while removed, and listens again on return', async () => {
    const element = await mountPanel('closed');
    find(element, 'i').click();
    element.remove();
    document.body.click();
    await nextTask();
    expect(log).to.eql([]);
    await putBack(element);
    document.body.click();
    expect(log).to.eql(['click']);
  });

  it('needs no host if it has a ref', async () => {
    const root = container();
    const content = hookScope(() => {
      const box = useRef();
      useClickOutside(logType, box);
      return html`<b ${ref(box)}></b>`;
    });
    render(content, root);
    afterTest(() => render(nothing, root));
    await settled();
    root.querySelector('b').click();
    root.click();
    expect(log).to.eql(['click']);
  });

  describe('with a real mouse', () => {
    before(function () {
      // The test runner can move the mouse only there.
      if (!isChromium) this.skip();
    });
    function positionOf(node) {
      const { x, y, width, height } = node.getBoundingClientRect();
      return [Math.round(x + width / 2), Math.round(y + height / 2)];
    }

    it('ignores a drag that began inside', async () => {
      const element = await mountPanel('open');
      await sendMouse({ type: 'move', position: positionOf(find(element, 'b')) });
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: positionOf(find(element, 'i')) });
      await sendMouse({ type: 'up' });
      expect(log).to.eql([]);
      await sendMouse({ type: 'click', position: positionOf(find(element, 'i')) });
      expect(log).to.eql(['click']);
    });

    it('does not close a menu with the click that opened it', async () => {
      const element = await mount(() => {
        const [isOpen, setOpen] = useState(false);
        const menu = useRef();
        useClickOutside(() => setOpen(false), menu);
        return html`<button @click=${() => setOpen(true)}>Open</button>
          ${isOpen ? html`<p ${ref(menu)}>Menu</p>` : nothing}`;
      });
      await sendMouse({ type: 'click', position: positionOf(find(element, 'button')) });
      await settled();
      expect(textOf(element)).to.equal('Open Menu');
      await sendMouse({ type: 'click', position: [400, 400] });
      await settled();
      expect(textOf(element)).to.equal('Open');
    });
  });
});
