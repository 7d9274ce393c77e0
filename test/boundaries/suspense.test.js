import { expect } from '@open-wc/testing';
import {
  errorBoundary,
  hookScope,
  hookView,
  html,
  nothing,
  suspense,
  use,
  useEffect,
  useState,
} from 'hook-element';
import { captureErrors } from '../support/capture.js';
import { mount, textOf } from '../support/elements.js';
import { deferred } from '../support/promises.js';
import { act, create, nest, place, show } from '../support/show.js';

const reading = hookView((gate) => `${use(gate.promise)} `);
const reader = (gate) => create(() => `${use(gate.promise)} `);
const slot = html`<slot></slot>`;

function frame(content) {
  const element = create({ properties: { content: Object } }, (host) => host.content);
  return Object.assign(element, { content });
}

describe('suspense', () => {
  it('hides one display: contents element while it waits', async () => {
    const gate = deferred();
    const page = await show(suspense('waiting', html`<p>${reading(gate)}</p>`));
    const displays = () => [...page.children].map((child) => getComputedStyle(child).display);
    expect([textOf(page), displays()]).to.eql(['waiting', ['none']]);
    await act(() => gate.resolve('done'));
    expect([textOf(page), displays()]).to.eql(['done', ['contents']]);
  });

  it('never runs the fallback of content that does not wait', async () => {
    expect(textOf(await show(suspense(expect.fail, 'content')))).to.equal('content');
  });

  it('waits for all its content, through shadow roots, with one fallback throughout', async () => {
    const gates = [deferred(), deferred(), deferred()];
    const log = [];
    const fallback = () => (
      useEffect(() => (log.push('shown'), () => log.push('gone')), []),
      'waiting'
    );
    const inTurn = hookScope(() => use(gates[1].promise) + use(gates[2].promise));
    const page = await show(suspense(fallback, html`${create(() => reader(gates[0]))}${inTurn}`));
    for (const [at, gate] of gates.entries()) {
      expect(textOf(page)).to.equal('waiting');
      await act(() => gate.resolve(`${at}`));
    }
    expect([textOf(page), log]).to.eql(['0 12', ['shown', 'gone']]);
  });

  it('waits for hundreds of scopes, in its content or slotted', async () => {
    const gate = deferred();
    const many = (make) => Array.from({ length: 150 }, () => make(gate));
    const shell = nest(frame(suspense('waiting', html`${many(reading)}${slot}`)), ...many(reader));
    await place(shell);
    expect(textOf(shell)).to.equal('waiting');
    await act(() => gate.resolve('x'));
    expect(textOf(shell).split(' ').length).to.equal(300);
  });

  it('nests, so that only the nearest waits', async () => {
    const [outer, inner] = [deferred(), deferred()];
    const page = await show(
      suspense('outer', html`${reading(outer)}${suspense('inner', reading(inner))}`),
    );
    expect(textOf(page)).to.equal('outer');
    await act(() => outer.resolve('a'));
    expect(textOf(page)).to.equal('a inner');
    await act(() => inner.resolve('b'));
    expect(textOf(page)).to.equal('a b');
  });

  it('leaves a fallback that suspends to the next one out', async () => {
    const content = deferred();
    const page = await show(suspense('outer', suspense(reading(deferred()), reading(content))));
    expect(textOf(page)).to.equal('outer');
    await act(() => content.resolve('done'));
    expect(textOf(page)).to.equal('done');
  });

  it('keeps hidden content, with its state and effects, and goes on rendering it', async () => {
    const log = [];
    let count;
    const counter = hookView(() => {
      useEffect(() => () => log.push('cleanup'), []);
      return `${(count = useState(0)).value} `;
    });
    const content = (rest) => suspense('waiting', html`<p>${counter()}</p>${rest}`);
    const page = await show(content(nothing));
    const paragraph = page.querySelector('p');
    await show(content(reading(deferred())), page);
    await act(() => count.value++);
    expect([textOf(page), paragraph.textContent, paragraph.isConnected, log]).to.eql([
      'waiting',
      '1 ',
      true,
      [],
    ]);
    await show(content(nothing), page);
    expect(textOf(page)).to.equal('1');
  });

  it('stops waiting for a scope that fails', async () => {
    const gate = deferred();
    const page = await show(suspense('waiting', errorBoundary(String, reading(gate))));
    await act(() => gate.reject('refused'));
    expect(textOf(page)).to.equal('refused');
  });

  it('follows a waiting element that moves to another, or is removed', async () => {
    const child = reader(deferred());
    const [first, second] = ['first ', 'second '].map((name) => frame(suspense(name, slot)));
    const page = await place(nest(first, child), second);
    expect(textOf(page)).to.equal('first');
    await act(() => second.append(child));
    expect(textOf(page)).to.equal('second');
    await act(() => child.remove());
    expect(textOf(page)).to.equal('');
  });

  it('follows a waiting element that changes its slot', async () => {
    const child = reader(deferred());
    const shell = frame(
      html`${suspense('first', slot)}${suspense('second', html`<slot name="b"></slot>`)}`,
    );
    await place(nest(shell, child));
    await act(() => (child.slot = 'b'));
    expect(textOf(shell)).to.equal('second');
  });

  it('takes over a slotted element that waits, when it is rendered later', async () => {
    const gate = deferred();
    const shell = frame(slot);
    const page = await show(suspense('outer', nest(shell, reader(gate))));
    await act(() => (shell.content = suspense('inner', slot)));
    expect(textOf(page)).to.equal('inner');
    await act(() => gate.resolve('done'));
    expect(textOf(page)).to.equal('done');
  });

  it('raises no error when it goes while a slotted element waits', async () => {
    const errors = captureErrors();
    const gate = deferred();
    const shell = frame(suspense('waiting', slot));
    await place(nest(shell, reader(gate)));
    await act(() => (shell.content = slot));
    await act(() => gate.resolve('done'));
    expect([textOf(shell), errors]).to.eql(['done', []]);
  });

  it('waits on after removal and return, or shows what came meanwhile', async () => {
    const gate = deferred();
    const element = await mount(() => suspense('waiting', reading(gate)));
    const parent = element.parentNode;
    element.remove();
    await act(() => parent.append(element));
    expect(textOf(element)).to.equal('waiting');
    element.remove();
    await act(() => gate.resolve('done'));
    await act(() => parent.append(element));
    expect(textOf(element)).to.equal('done');
  });
});
