import { expect } from '@open-wc/testing';
import {
  errorBoundary,
  flushSync,
  hookScope,
  html,
  nothing,
  ref,
  render,
  repeat,
  useInsertionEffect,
  useState,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { createRef, ref as litRef } from 'lit/directives/ref.js';
import { captureErrors } from '../support/capture.js';
import { container, mount, textOf } from '../support/elements.js';

let log;
beforeEach(() => (log = []));
const note = (node) => void log.push(node?.id);
const watch = (node) => (log.push(`+${node.id}`), () => log.push(`-${node.id}`));
const fail = () => {
  throw new Error('broken');
};

/** An element that shows whatever the returned function is given. */
async function stage() {
  let content;
  const element = await mount(() => content);
  const show = (next) => flushSync(() => ((content = next), element.requestUpdate()));
  return Object.assign(show, { element });
}

describe("a ref callback in a scope's template", () => {
  for (const [scope, wrap] of Object.entries({
    element: (body) => body,
    view: (body) => () => hookScope(body),
  })) {
    it(`of ${scope} gets a node that is in the page, before any effect`, async () => {
      await mount(
        wrap(() => {
          useInsertionEffect(() => void log.push('effect'));
          return html`<p ${ref((node) => node && log.push(node.isConnected, node.textContent))}>${hookScope(() => 'inner')}</p>`;
        }),
      );
      expect(log).to.eql([true, 'inner', 'effect']);
    });
  }

  it('is called once while it stays, with the host as `this`, and with undefined at the end', async () => {
    const show = await stage();
    function callback(node) {
      log.push([node?.id, this === show.element]);
    }
    for (let turn = 0; turn < 2; turn++) show(html`<p id="a" ${ref(callback)}></p>`);
    show(nothing);
    expect(log).to.eql([
      ['a', true],
      [undefined, true],
    ]);
  });

  it('has the function that it returns called instead, whatever replaces the node', async () => {
    const show = await stage();
    for (const replacement of [nothing, html`<b></b>`, ['list'], repeat('a', String)]) {
      show(html`<p id="a" ${ref(watch)}></p>`);
      show(replacement);
      expect(log.splice(0)).to.eql(['+a', '-a']);
    }
  });

  it('serves each row of a list, and hears nothing of a reorder', async () => {
    const show = await stage();
    for (const keys of ['ab', 'ba', 'b']) {
      show(repeat(keys, String, (key) => html`<p id=${key} ${ref(watch)}></p>`));
    }
    expect(log).to.eql(['+a', '+b', '-a']);
  });

  it('lets go of one node before it gets the next', async () => {
    const show = await stage();
    for (const id of 'bab') {
      show(
        html`<p id="a" ${ref(id === 'a' ? note : undefined)}></p><p id="b" ${ref(id === 'b' ? note : null)}></p>`,
      );
    }
    show(html`<i id="c" ${ref(note)}></i>`);
    expect(log).to.eql(['b', undefined, 'a', undefined, 'b', undefined, 'c']);
  });

  it('can set state though it is a new function in each render', async () => {
    const element = await mount(() => {
      const [node, setNode] = useState();
      return html`<p id="a" ${ref((next) => setNode(next))}>${node?.id}</p>`;
    });
    expect(textOf(element)).to.equal('a');
  });

  it('ends with a removal and starts again with a return, but not for a move', async () => {
    const element = await mount(() => html`<p id="a" ${ref(watch)}></p>`);
    container().append(element);
    await settled();
    element.remove();
    container().append(element);
    await settled();
    expect(log).to.eql(['+a', '-a', '+a']);
  });

  it('is cleaned up if it removes its own element', async () => {
    const leave = (node) => (node.getRootNode().host.remove(), watch(node));
    await mount(() => html`<p id="a" ${ref(leave)}></p><p id="b" ${ref(watch)}></p>`);
    expect(log).to.eql(['+a', '-a']);
  });

  it('sends its error to the boundary', async () => {
    const element = await mount(() =>
      errorBoundary((error) => error.message, html`<p ${ref(fail)}></p>`),
    );
    expect(textOf(element)).to.equal('broken');
  });

  it('stops no other with its error or that of its cleanup', async () => {
    const errors = captureErrors();
    const element = await mount(
      () => html`<p ${ref(fail)}></p><p ${ref(() => fail)}></p><p id="a" ${ref(watch)}></p>`,
    );
    element.remove();
    expect([log, errors.length]).to.eql([['+a', '-a'], 2]);
  });
});

describe('a ref callback under render()', () => {
  it("runs at once, in the order of lit's", () => {
    for (const directive of [ref, litRef]) {
      const page = container();
      render(html`<p id="a" ${directive(note)}></p>`, page);
      render(html`<b id="b" ${directive(note)}></b>`, page);
      render(nothing, page);
      expect(log.splice(0)).to.eql(['a', undefined, 'b', undefined]);
    }
  });

  it('may return a cleanup, and throws to the caller', () => {
    const page = container();
    render(html`<p id="a" ${ref(watch)}></p>`, page);
    render([], page);
    expect(log).to.eql(['+a', '-a']);
    expect(() => render(html`<p ${ref(fail)}></p>`, page)).to.throw('broken');
  });
});

describe('a ref object', () => {
  it('follows the node that has it, and is emptied when a list replaces that', async () => {
    const show = await stage();
    const box = createRef();
    for (const id of 'ba') {
      show(
        html`<p id="a" ${ref(id === 'a' ? box : undefined)}></p><p id="b" ${ref(id === 'b' ? box : undefined)}></p>`,
      );
      log.push(box.value.id);
    }
    show(html`<i id="c" ${ref(box)}></i>`);
    log.push(box.value.id);
    show(['list']);
    expect([...log, box.value?.id]).to.eql(['b', 'a', 'c', undefined]);
  });

  it('is refused between tags', () => {
    expect(() => render(ref(createRef()), container())).to.throw(/belongs in a tag/);
  });
});
