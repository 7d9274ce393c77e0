import {
  ContextConsumer,
  ContextProvider,
  ContextRoot,
  createContext as createLitContext,
} from '@lit/context';
import { expect } from '@open-wc/testing';
import { define, html, provide, useContext, useController, useProvider } from 'hook-element';
import { LitElement } from 'lit';
import { captureErrors } from '../support/capture.js';
import { container, mount, textOf, uniqueTag } from '../support/elements.js';
import { act, create, nest, place, show } from '../support/show.js';
import { consumer, div, frame, provider, Theme, themeView } from './fixtures.js';

function defineLitProvider(tag, context, initialValue) {
  customElements.define(
    tag,
    class extends LitElement {
      provider = new ContextProvider(this, { context, initialValue });
      render() {
        return html`<slot></slot>`;
      }
    },
  );
  return tag;
}

const litProvider = (value, context = Theme) =>
  document.createElement(defineLitProvider(uniqueTag(), context, value));

function litConsumer(context = Theme, subscribe = true) {
  const tag = uniqueTag();
  customElements.define(
    tag,
    class extends LitElement {
      consumer = new ContextConsumer(this, { context, subscribe });
      render() {
        return html`${this.consumer.value ?? 'unset'} `;
      }
    },
  );
  return document.createElement(tag);
}

/** A request with only the fields of the community protocol. */
function request(target, callback, subscribe) {
  const event = new Event('context-request', { bubbles: true, composed: true });
  target.dispatchEvent(Object.assign(event, { context: Theme, callback, subscribe }));
}

describe('the Context Protocol', () => {
  it('asks with a bubbling, composed request whose key is the context', async () => {
    const page = container();
    const events = [];
    page.addEventListener('context-request', (event) => events.push(event));
    const reader = consumer();
    await act(() => page.append(frame(reader)));
    expect(
      events.map((event) => [
        event.bubbles,
        event.composed,
        event.subscribe,
        event.context === Theme,
        event.contextTarget === reader,
      ]),
    ).to.eql([Array(5).fill(true)]);
  });

  it('announces a provider', async () => {
    const page = container();
    const source = provider('a');
    const events = [];
    page.addEventListener('context-provider', (event) =>
      events.push([event.context === Theme, event.contextTarget === source]),
    );
    await act(() => page.append(source));
    expect(events).to.deep.include([true, true]);
  });

  it('answers a single request once, and stops it', async () => {
    const [source, child] = [provider('a'), div()];
    const page = await place(nest(source, child));
    const calls = [];
    page.addEventListener('context-request', () => calls.push('escaped'));
    request(child, (...args) => calls.push(args));
    await act(() => (source.value = 'b'));
    expect(calls).to.eql([['a', undefined]]);
  });

  it('tells a subscriber of changes until it unsubscribes', async () => {
    const [source, child] = [provider('a'), div()];
    await place(nest(source, child));
    const values = [];
    let stop;
    request(child, (value, unsubscribe) => (values.push(value), (stop = unsubscribe)), true);
    await act(() => (source.value = 'b'));
    stop();
    stop();
    await act(() => (source.value = 'c'));
    expect(values).to.eql(['a', 'b']);
  });

  it('serves the other subscribers when one throws', async () => {
    const errors = captureErrors();
    const [source, child] = [provider('a'), div()];
    await place(nest(source, child));
    request(
      child,
      (value) => {
        throw new Error(value);
      },
      true,
    );
    await act(() => source.append(consumer()));
    await act(() => (source.value = 'b'));
    expect([textOf(source), ...errors.map((error) => error.message)]).to.eql(['b', 'a', 'b']);
  });

  it('unsubscribes on removal, and from a provider that calls afterwards', async () => {
    const page = container();
    let callback;
    let ended = 0;
    const unsubscribe = () => ended++;
    page.addEventListener('context-request', (event) =>
      (callback = event.callback)('plain', unsubscribe),
    );
    const reader = consumer();
    await act(() => page.append(reader));
    reader.remove();
    expect(ended).to.equal(1);
    await act(() => callback('late', unsubscribe));
    expect([ended, reader.seen]).to.eql([2, ['plain']]);
  });
});

describe('with @lit/context', () => {
  const keys = { 'our context': Theme, 'a Lit context': createLitContext(Symbol('lit')) };
  for (const [name, key] of Object.entries(keys)) {
    it(`reads ${name} from a Lit provider`, async () => {
      const [source, reader] = [litProvider('a', key), consumer(key)];
      await place(nest(source, frame(reader)));
      await act(() => source.provider.setValue('b'));
      expect(reader.seen).to.eql(['a', 'b']);
    });

    it(`provides ${name} to a Lit consumer`, async () => {
      const source = provider('a', key);
      await place(source);
      await act(() => source.append(litConsumer(key), litConsumer(key, false)));
      await act(() => (source.value = 'b'));
      expect(textOf(source)).to.equal('b a');
    });
  }

  it('serves a view from a Lit provider', async () => {
    expect(textOf(await place(nest(litProvider('lit'), frame(themeView()))))).to.equal('lit');
  });

  it('serves a Lit consumer that is rendered with its provider', async () => {
    const inHook = create(() => (useProvider(Theme, 'hook'), litConsumer()));
    const inTemplate = frame(
      html`${Theme.Provider('direct', litConsumer())}<p>${Theme.Provider('nested', html`<b>${litConsumer()}</b>`)}</p>${litConsumer()}`,
    );
    expect(textOf(await place(inHook, inTemplate))).to.equal('hook direct nested unset');
  });

  it('serves a Lit consumer under a plain render', async () => {
    expect(textOf(await show(Theme.Provider('in', litConsumer())))).to.equal('in');
  });

  it('serves a Lit consumer in a provider that returns', async () => {
    const reader = litConsumer();
    const source = create(
      { properties: { value: String } },
      ({ value = 'a' }) => (useProvider(Theme, value), reader),
    );
    const page = await place(source);
    await act(() => source.remove());
    await act(() => page.append(source));
    await act(() => (source.value = 'b'));
    expect(textOf(page)).to.equal('b');
  });

  it('serves a Lit consumer in a Provider that returns', async () => {
    const reader = litConsumer();
    const source = frame(Theme.Provider('a', reader));
    const page = await place(source);
    await act(() => source.remove());
    await act(() => page.append(source));
    await act(() => (source.content = Theme.Provider('b', reader)));
    expect(textOf(page)).to.equal('b');
  });

  const outers = {
    nothing: div,
    'our provider': () => provider('outer'),
    'a Lit provider': () => litProvider('outer'),
  };
  for (const [name, outer] of Object.entries(outers)) {
    it(`lets a late Lit provider take over from ${name}`, async () => {
      const tag = uniqueTag();
      const page = await place(
        nest(outer(), nest(document.createElement(tag), consumer(), frame(themeView()))),
      );
      await act(() => defineLitProvider(tag, Theme, 'late'));
      expect(textOf(page)).to.equal('late late');
    });
  }

  for (const name of ['our provider', 'a Lit provider']) {
    it(`takes both kinds of consumer over from ${name}, and hands them back`, async () => {
      const outer = outers[name]();
      const middle = nest(div(), consumer(), litConsumer());
      await place(outer);
      await act(() => outer.append(middle));
      let handle;
      await act(() => (handle = provide(middle, Theme, 'middle')));
      expect(textOf(outer)).to.equal('middle middle');
      await act(() => handle.dispose());
      expect(textOf(outer)).to.equal('outer outer');
    });
  }

  it('serves a Lit consumer that asked too early through a ContextRoot', async () => {
    const page = container();
    new ContextRoot().attach(page);
    const tag = uniqueTag();
    await act(() => page.append(nest(document.createElement(tag), litConsumer())));
    await act(() => define(tag, () => (useProvider(Theme, 'late'), html`<slot></slot>`)));
    expect(textOf(page)).to.equal('late');
  });

  it('runs Lit’s controllers on our element', async () => {
    const element = await mount(() => {
      useController(
        (host) => new ContextProvider(host, { context: Theme, initialValue: 'controller' }),
      );
      return html`${useContext(Theme)} ${themeView()}`;
    });
    expect(textOf(element)).to.equal('default controller');
  });
});
