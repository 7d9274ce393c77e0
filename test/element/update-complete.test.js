import { expect } from '@open-wc/testing';
import { define, errorBoundary, html, useEffect, useLayoutEffect, useState } from 'hook-element';
import { settled } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { container, defineTag, mount, textOf } from '../support/elements.js';
import { rejectionOf } from '../support/probe.js';

const properties = { n: { type: Number, default: 0 } };

describe('updateComplete', () => {
  it('resolves to true when nothing is pending', async () => {
    expect(await (await mount(() => {})).updateComplete).to.equal(true);
  });

  it('waits for the render, the renders that it caused, and their effects', async () => {
    const log = [];
    define('complete-child', { properties }, ({ n }) => {
      useEffect(() => void log.push(`child ${n}`));
      return n;
    });
    const element = await mount({ properties }, ({ n }) => {
      useEffect(() => void log.push(`parent ${n}`));
      return html`<complete-child .n=${n}></complete-child>`;
    });
    element.n = 1;
    expect(await element.updateComplete).to.equal(true);
    expect([textOf(element), log.slice(2)]).to.eql(['1', ['child 1', 'parent 1']]);
  });

  it('waits for passive effects when the render is over', async () => {
    let last;
    const element = await mount({ properties }, ({ n }) => useEffect(() => void (last = n)));
    element.n = 1;
    await Promise.resolve();
    await element.updateComplete;
    expect(last).to.equal(1);
  });

  for (const [useSomeEffect, isLast] of [
    [useLayoutEffect, true],
    [useEffect, false],
  ]) {
    it(`gives ${isLast} when a ${isLast ? 'layout' : 'passive'} effect sets state`, async () => {
      const element = await mount({ properties }, ({ n }) => {
        const [copy, setCopy] = useState(0);
        useSomeEffect(() => setCopy(n), [n]);
        return copy;
      });
      element.n = 1;
      expect(await element.updateComplete).to.equal(isLast);
      expect(await element.updateComplete).to.equal(true);
      expect(textOf(element)).to.equal('1');
    });
  }

  it('waits for the first connection', async () => {
    const element = document.createElement(defineTag(() => 'shown'));
    let result = 'waiting';
    const done = element.updateComplete.then((value) => (result = [value, textOf(element)]));
    await settled();
    expect(result).to.equal('waiting');
    container().append(element);
    await done;
    expect(result).to.eql([true, 'shown']);
  });

  it('gives false while the element is removed, and true after its return', async () => {
    const element = await mount({ properties }, ({ n }) => n);
    element.n = 1;
    const askedBefore = element.updateComplete;
    element.remove();
    expect([await askedBefore, await element.updateComplete]).to.eql([false, false]);
    container().append(element);
    expect([await element.updateComplete, textOf(element)]).to.eql([true, '1']);
  });

  it("rejects with that render's uncaught error, and resolves after the next", async () => {
    captureErrors();
    const error = new Error('body');
    const element = await mount({ properties }, ({ n }) => {
      if (n === 1) throw error;
    });
    element.n = 1;
    expect(await rejectionOf(element.updateComplete)).to.equal(error);
    element.n = 2;
    expect(await element.updateComplete).to.equal(true);
  });

  it("does not reject with another element's error", async () => {
    const errors = captureErrors();
    define('complete-faulty', () => {
      throw new Error('child');
    });
    const tag = defineTag(() => html`<complete-faulty></complete-faulty>`);
    const element = container().appendChild(document.createElement(tag));
    expect(await element.updateComplete).to.equal(true);
    expect(errors).to.have.length(1);
  });

  it('does not reject with an error that a boundary took', async () => {
    const parent = await mount(() => errorBoundary(() => 'caught', html`<slot></slot>`));
    const tag = defineTag(() => {
      throw new Error('child');
    });
    await parent.appendChild(document.createElement(tag)).updateComplete;
    expect(textOf(parent)).to.equal('caught');
  });

  it('waits for the write of an effect that asks for it', async () => {
    let shown;
    const element = await mount({ properties }, (host) => {
      useEffect(() => {
        host.n = 1;
        shown = host.updateComplete.then(() => textOf(host));
      }, []);
      return host.n;
    });
    expect([await shown, element.n]).to.eql(['1', 1]);
  });
});
