import { expect } from '@open-wc/testing';
import { html, ref, useLayoutEffect, useRef } from 'hook-element';
import { settled } from 'hook-element/testing';
import { mount } from '../support/elements.js';
import { probeHook } from '../support/probe.js';

describe('useRef', () => {
  it('gives the same box in every render, with the first initial value', async () => {
    const probe = await probeHook(useRef, 'first');
    await probe.update('second');
    expect(probe.values[1]).to.equal(probe.values[0]);
    expect(probe.value.current).to.equal('first');
  });

  it('starts as undefined, and holds a function without calling it', async () => {
    const { value } = await probeHook(() => [useRef().current, useRef(Math.max).current]);
    expect(value).to.eql([undefined, Math.max]);
  });

  it('has value as a second name for current, and neither renders', async () => {
    const probe = await probeHook(useRef, 0);
    probe.value.current = 1;
    expect(probe.value.value).to.equal(1);
    probe.value.value = 2;
    await settled();
    expect([probe.value.current, probe.values.length]).to.eql([2, 1]);
  });

  it("follows the node that lit's ref gives it, in time for layout effects", async () => {
    const seen = [];
    const element = await mount({ properties: { n: { type: Number, default: 0 } } }, ({ n }) => {
      const box = useRef(null);
      useLayoutEffect(() => void seen.push(box.current?.localName));
      return [html`<p ${ref(box)}></p>`, html`<b ${ref(box)}></b>`, 'no node'][n];
    });
    for (const n of [1, 2]) {
      element.n = n;
      await settled();
    }
    expect(seen).to.eql(['p', 'b', undefined]);
  });
});
