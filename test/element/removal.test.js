import { expect } from '@open-wc/testing';
import {
  define,
  flushSync,
  hookScope,
  html,
  ref,
  repeat,
  useAsync,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { container, defineTag, mount, textOf } from '../support/elements.js';
import { logging, useLoggedEffects } from '../support/probe.js';
import { otherDocument } from './other-document.js';

let log;
beforeEach(() => (log = []));
const takeLog = () => log.splice(0);

async function mountLogged() {
  const element = await mount({ properties: { text: { default: 'a' } } }, (host) => {
    host.count = useState(0);
    log.push('body');
    useLoggedEffects(log, 'a', []);
    return html`${host.text}${host.count.value}`;
  });
  takeLog();
  return element;
}
const STOPPED = ['-layout a', '-passive a'];
const STARTED = ['body', '+layout a', '+passive a'];

describe('removal', () => {
  it("runs every cleanup at once: a parent's first, layout ones before passive", async () => {
    define('removal-child', () => useLoggedEffects(log, 'child', []));
    const parent = await mount(() => {
      useLoggedEffects(log, 'parent', []);
      const view = hookScope(() => useLoggedEffects(log, 'view', []));
      return html`${view}<removal-child></removal-child>`;
    });
    takeLog();
    parent.remove();
    const names = ['parent', 'view', 'child'];
    expect(takeLog()).to.eql(names.flatMap((name) => [`-layout ${name}`, `-passive ${name}`]));
    await settled();
    expect(log).to.eql([]);
  });

  it('runs cleanups while refs hold their nodes, and fills them again on return', async () => {
    const useRefLog = () => {
      const box = useRef();
      const look = () => void log.push(box.current?.localName);
      useLayoutEffect(() => (look(), look), []);
      useEffect(() => (look(), look), []);
      return html`<p ${ref(box)}></p>`;
    };
    const element = await mount(() => html`${useRefLog()}${hookScope(useRefLog)}`);
    element.remove();
    container().append(element);
    await settled();
    expect(log).to.eql(Array(12).fill('p'));
  });

  it('aborts async work', async () => {
    let signal;
    const wait = (options) => new Promise(() => ({ signal } = options));
    const element = await mount(() => void useAsync(wait, []));
    expect(signal.aborted).to.equal(false);
    element.remove();
    expect(signal.aborted).to.equal(true);
  });

  it("disconnects lit's directives, and a return connects them", async () => {
    const watch = directive(
      class extends AsyncDirective {
        render() {}
        disconnected = () => log.push('disconnected');
        reconnected = () => log.push('reconnected');
      },
    );
    const element = await mount(() => html`${watch()}`);
    element.remove();
    expect(takeLog()).to.eql(['disconnected']);
    container().append(element);
    await settled();
    expect(log).to.eql(['reconnected']);
  });

  it('keeps an effect that has not started from starting', async () => {
    const element = document.createElement(defineTag(() => useLoggedEffects(log, 'a')));
    flushSync(() => container().append(element));
    element.remove();
    await settled();
    expect(log).to.eql(['+layout a', '-layout a']);
  });

  it('cleans up once an effect that was due to run again', async () => {
    const element = await mount(() => useEffect(logging(log, 'a')));
    flushSync(() => element.requestUpdate());
    element.remove();
    await settled();
    expect(log).to.eql(['+a', '-a']);
  });

  it('drops a pending render, the first too', async () => {
    const element = await mountLogged();
    const fresh = container().appendChild(new element.constructor());
    element.text = 'b';
    fresh.remove();
    element.remove();
    await settled();
    expect(log).to.eql(STOPPED);
  });

  it('leaves an element that accepts writes and shows them on return', async () => {
    const element = await mountLogged();
    element.count.value = 1;
    element.remove();
    element.count.value += 1;
    element.text = 'b';
    element.requestUpdate();
    await settled();
    expect([takeLog(), textOf(element)]).to.eql([STOPPED, 'a0']);
    container().append(element);
    await settled();
    expect([log, textOf(element)]).to.eql([STARTED, 'b2']);
  });

  it('keeps refs, memos and DOM nodes for the return', async () => {
    const element = await mount(() => {
      log.push(useRef(), useMemo(Object, []));
      return html`<input>`;
    });
    element.shadowRoot.querySelector('input').value = 'typed';
    element.remove();
    container().append(element);
    await settled();
    expect([log[2] === log[0], log[3] === log[1]]).to.eql([true, true]);
    expect(element.shadowRoot.querySelector('input').value).to.equal('typed');
  });

  it('restarts effects once after many removals and returns in a row', async () => {
    const element = await mountLogged();
    for (let round = 0; round < 3; round++) {
      element.remove();
      container().append(element);
    }
    await settled();
    expect(log).to.eql([...STOPPED, ...STARTED]);
  });
});

describe('a move', () => {
  const moves = {
    append: (target, element) => target.append(element),
    insertBefore: (target, element) => target.insertBefore(element, null),
    replaceChildren: (target, element) => target.replaceChildren(element),
    'replaceChildren of its own parent': (_, element) =>
      element.parentNode.replaceChildren(element),
    'append with other nodes': (target, element) => target.append('text', element),
    'append of an ancestor': (target, element) => target.append(element.parentNode),
    'append to a shadow root': (target, element) =>
      target.attachShadow({ mode: 'open' }).append(element),
    moveBefore: (target, element) => target.moveBefore(element, null),
  };
  for (const [name, move] of Object.entries(moves)) {
    it(`by ${name} restarts nothing, in the element or its inline scopes`, async function () {
      // WebKit has no moveBefore.
      if (name === 'moveBefore' && !document.body.moveBefore) this.skip();
      const element = await mount({ properties: { text: String } }, ({ text }) => {
        log.push('body');
        useLoggedEffects(log, 'element', []);
        return html`${text}${hookScope(() => useLoggedEffects(log, 'view', []))}`;
      });
      takeLog();
      move(container(), element);
      await settled();
      expect(log).to.eql([]);
      element.text = 'alive';
      await settled();
      expect(textOf(element)).to.equal('alive');
    });
  }

  it('by a keyed repeat restarts nothing', async () => {
    define('removal-row', (host) => (useLoggedEffects(log, host.id, []), host.id));
    const row = (id) => html`<removal-row id=${id}></removal-row>`;
    const list = await mount({ properties: { ids: { default: 'abcd' } } }, ({ ids }) =>
      repeat(ids, (id) => id, row),
    );
    takeLog();
    list.ids = 'dbac';
    await settled();
    expect([textOf(list), log]).to.eql(['dbac', []]);
  });

  it('keeps a pending render and a pending effect', async () => {
    const element = await mount({ properties: { n: Number } }, ({ n }) => {
      useEffect(() => void log.push(n), [n]);
    });
    flushSync(() => (element.n = 1));
    element.n = 2;
    container().append(element);
    await settled();
    expect(log).to.eql([undefined, 1, 2]);
  });

  it('into a node outside the page is a removal', async () => {
    document.createElement('div').append(await mountLogged());
    await settled();
    expect(log).to.eql(STOPPED);
  });

  it('to another document is a removal and a return', async () => {
    const element = await mountLogged();
    element.count.value = 1;
    await settled();
    const { body } = await otherDocument();
    takeLog();
    body.append(element);
    expect(takeLog()).to.eql(STOPPED);
    await settled();
    expect(takeLog()).to.eql(STARTED);
    element.count.value += 1;
    await settled();
    expect(textOf(element)).to.equal('a2');
  });

  it('to another document restarts inline scopes and child elements too', async () => {
    define('removal-adopted-child', () => useEffect(logging(log, 'child'), []));
    const view = () => useEffect(logging(log, 'view'), []);
    const element = await mount(
      () => html`${hookScope(view)}<removal-adopted-child></removal-adopted-child>`,
    );
    const { body } = await otherDocument();
    takeLog();
    body.append(element);
    await settled();
    expect(log.slice(0, 2)).to.eql(['-view', '-child']);
    expect(log.slice(2)).to.have.members(['+view', '+child']);
  });

  it('by adoptNode alone is a removal', async () => {
    const element = await mountLogged();
    (await otherDocument()).adoptNode(element);
    await settled();
    expect(log).to.eql(STOPPED);
  });
});
