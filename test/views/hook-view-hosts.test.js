import { expect } from '@open-wc/testing';
import { flushSync, hookView, html, nothing, render, useEffect, useState } from 'hook-element';
import { settled } from 'hook-element/testing';
import { LitElement } from 'lit';
import { captureErrors } from '../support/capture.js';
import { container, textOf } from '../support/elements.js';
import { logging } from '../support/probe.js';

let log, count;
beforeEach(() => (log = []));

const counter = hookView((label) => {
  count = useState(0);
  useEffect(logging(log, 'effect'), []);
  return html`${label}${count.value}`;
});

describe('an inline scope in a LitElement', () => {
  class LitHost extends LitElement {
    static properties = { label: {} };
    render() {
      return html`<p>${counter(this.label)}</p>`;
    }
  }
  customElements.define('lit-host', LitHost);

  async function mountHost() {
    const host = container().appendChild(Object.assign(new LitHost(), { label: 'a' }));
    await settled();
    return host;
  }

  it("follows its own state and its host's properties", async () => {
    const host = await mountHost();
    count.value = 1;
    host.label = 'b';
    await settled();
    expect([textOf(host), log]).to.eql(['b1', ['+effect']]);
  });

  it('has its effects restarted by a move, and keeps its state', async () => {
    const host = await mountHost();
    count.value = 1;
    container().append(host);
    await settled();
    expect([textOf(host), log]).to.eql(['a1', ['+effect', '-effect', '+effect']]);
  });

  it('starts nothing while its host, which goes on rendering, is removed', async () => {
    const host = await mountHost();
    host.remove();
    host.label = 'b';
    await settled();
    expect([textOf(host), log]).to.eql(['a0', ['+effect', '-effect']]);
    container().append(host);
    await settled();
    expect(textOf(host)).to.equal('b0');
  });

  it('waits for the return of a host that left before its first render', async () => {
    const host = container().appendChild(new LitHost());
    host.remove();
    await settled();
    expect(log).to.eql([]);
    container().append(host);
    await settled();
    expect([textOf(host), log]).to.eql(['0', ['+effect']]);
  });
});

describe('an inline scope under render()', () => {
  it('has its content by the end of the flush, and is cleaned up by rendering nothing', async () => {
    const page = container();
    render(counter('a'), page);
    expect(textOf(page)).to.equal('');
    await Promise.resolve();
    expect(textOf(page)).to.equal('a0');
    await settled();
    render(nothing, page);
    expect([textOf(page), log]).to.eql(['', ['+effect', '-effect']]);
  });

  it('can be flushed at once', () => {
    const page = container();
    flushSync(() => render(counter('a'), page));
    expect(textOf(page)).to.equal('a0');
    render(nothing, page);
  });

  it('never runs if it is replaced before the flush', async () => {
    const page = container();
    render(counter('a'), page);
    render('other', page);
    await settled();
    expect([textOf(page), log]).to.eql(['other', []]);
  });

  it("follows the root part's connection state", async () => {
    const page = container();
    const part = render(counter('a'), page, { isConnected: false });
    await settled();
    expect(log).to.eql([]);
    part.setConnected(true);
    await settled();
    part.setConnected(false);
    expect([textOf(page), log]).to.eql(['a0', ['+effect', '-effect']]);
  });

  for (const [name, host] of [
    ['without a host', undefined],
    ['with a host that is no element', {}],
    ['with a host that is in the page', document.body],
  ]) {
    it(`renders into a node outside the page, ${name}`, async () => {
      const detached = document.createElement('div');
      render(counter('a'), detached, { host });
      await settled();
      count.value = 1;
      await settled();
      expect(textOf(detached)).to.equal('a1');
    });
  }

  it('is held to the rules of hooks', async () => {
    const errors = captureErrors();
    const view = hookView((flag) => void (flag && useState(0)));
    const page = container();
    for (const flag of [false, true]) flushSync(() => render(view(flag), page));
    expect(errors[0].message).to.include('useState');
  });
});
