import { expect } from '@open-wc/testing';
import {
  createContext,
  hookScope,
  hookView,
  html,
  nothing,
  provide,
  repeat,
  useContext,
  useEffect,
  useProvider,
  useState,
} from 'hook-element';
import { LitElement } from 'lit';
import { captureErrors } from '../support/capture.js';
import { container, mount, textOf, uniqueTag } from '../support/elements.js';
import { act, create, nest, place, show } from '../support/show.js';
import { consumer, div, frame, provider, Theme, themeView } from './fixtures.js';

describe('useContext', () => {
  it('reads the default without a provider', async () => {
    expect(textOf(await place(consumer()))).to.equal('default');
  });

  it('counts undefined as a default when it is passed', async () => {
    const reader = consumer(createContext(undefined));
    await place(reader);
    expect(reader.seen).to.eql([undefined]);
  });

  it('has the value in its first render, and renders once per change', async () => {
    const reader = consumer();
    const source = provider('a');
    await place(nest(source, reader));
    await act(() => (source.value = 'b'));
    await act(() => source.requestUpdate());
    expect(reader.seen).to.eql(['a', 'b']);
  });

  it('renders once when its context and its own update come together', async () => {
    const reader = consumer();
    const source = provider('a');
    await place(nest(source, reader));
    await act(() => {
      reader.requestUpdate();
      source.value = 'b';
    });
    expect(reader.seen).to.eql(['a', 'b']);
  });

  it('takes the nearest provider, through shadow roots', async () => {
    const page = await place(
      nest(provider('far'), frame(nest(provider('near'), frame(consumer()))), consumer()),
    );
    expect(textOf(page)).to.equal('near far');
  });

  it('takes falsy values as values', async () => {
    const values = [0, '', false, null, undefined, NaN];
    const readers = values.map(() => consumer());
    await place(
      nest(provider('outer'), ...values.map((value, at) => nest(provider(value), readers[at]))),
    );
    expect(readers.map((reader) => reader.seen)).to.eql(values.map((value) => [value]));
  });

  it('keeps contexts apart', async () => {
    const Other = createContext('other default');
    const page = await place(
      nest(provider('a'), nest(provider('b', Other), consumer(), consumer(Other)), consumer(Other)),
    );
    expect(textOf(page)).to.equal('a b other default');
  });

  it('follows another context when its argument changes', async () => {
    const Other = createContext('');
    const seen = [];
    const reader = create(
      { properties: { other: Boolean } },
      (host) => void seen.push(useContext(host.other ? Other : Theme)),
    );
    const theme = provider('theme');
    await place(nest(theme, nest(provider('other', Other), reader)));
    await act(() => (reader.other = true));
    await act(() => (theme.value = 'ignored'));
    expect(seen).to.eql(['theme', 'other']);
  });

  for (const key of ['a string', Symbol('a symbol'), 0]) {
    it(`takes the key ${String(key)}, which reads undefined without a provider`, async () => {
      const [inside, outside] = [consumer(key), consumer(key)];
      await place(nest(provider('value', key), inside), outside);
      expect([inside.seen, outside.seen]).to.eql([['value'], [undefined]]);
    });
  }

  it('names a context with no provider and no default, and renders once one appears', async () => {
    const errors = captureErrors();
    const User = Object.assign(createContext(), { displayName: 'User' });
    const reader = consumer(User);
    const page = await place(reader);
    expect(errors.length).to.equal(1);
    expect(errors[0].message)
      .to.contain('User')
      .and.contain(reader.localName)
      .and.contain('provider');
    await act(() => provide(page, User, 'Ada'));
    expect(reader.seen).to.eql(['Ada']);
    expect(errors.length).to.equal(1);
  });

  it('reports the loss of its only provider, and keeps its DOM until the next', async () => {
    const errors = captureErrors();
    const User = createContext();
    const page = container();
    const handle = provide(page, User, 'Ada');
    await act(() => page.append(consumer(User)));
    await act(() => handle.dispose());
    expect(errors.map(String))
      .to.have.length(1)
      .and.match(/displayName/);
    expect(textOf(page)).to.equal('Ada');
    await act(() => provide(page, User, 'Grace'));
    expect(textOf(page)).to.equal('Grace');
  });

  it('refuses undefined and null as a context', async () => {
    const errors = captureErrors();
    await mount(() => useContext(undefined));
    await mount(() => useProvider(null, 1));
    expect(errors[0].message).to.match(/test-element.*undefined.*createContext/);
    expect(errors[1].message).to.match(/useProvider.*null.*createContext/);
  });

  it('re-renders readers of a binding that is provided', async () => {
    const Count = createContext();
    let count;
    const reader = create(() => (count = useContext(Count)).value);
    const element = await mount(() => Count.Provider(useState(0), reader));
    await act(() => (count.value += 1));
    expect(textOf(element)).to.equal('1');
  });
});

describe('useProvider', () => {
  function relay() {
    const value = useContext(Theme);
    useProvider(Theme, `${value}+`);
    return value;
  }

  it('serves an element’s content and light children, and not the element', async () => {
    const element = create(() => html`${relay()} ${themeView()} ${consumer()} <slot></slot>`);
    expect(textOf(await place(nest(element, consumer())))).to.equal(
      'default default+ default+ default+',
    );
  });

  it('does not serve its own element in later lookups either', async () => {
    const element = create(() => html`${relay()} ${themeView()}`);
    const page = await place(element);
    await act(() => provide(page, Theme, 'late'));
    expect(textOf(page)).to.equal('late late+');
  });

  it('serves an element without a shadow root', async () => {
    const element = await mount({ shadow: false }, () => html`${relay()} ${themeView()}`);
    expect(textOf(element)).to.equal('default default+');
  });

  it('serves a view’s content, and neither the view nor its siblings', async () => {
    const view = hookView(() => html`${relay()} ${themeView()} ${consumer()}`);
    const page = await show(html`${themeView()} ${view()} ${themeView()} ${consumer()}`);
    expect(textOf(page)).to.equal('default default default+ default+ default default');
    await act(() => provide(page, Theme, 'x'));
    expect(textOf(page)).to.equal('x x x+ x+ x x');
  });

  it('nests views that return each other directly', async () => {
    const level = hookView((depth) => (relay(), depth ? level(depth - 1) : themeView()));
    expect(textOf(await show(level(2)))).to.equal('default+++');
  });

  it('lets the later of two calls win, in an element and in a view', async () => {
    const body = () => {
      useProvider(Theme, 'first');
      useProvider(Theme, 'second');
      return themeView();
    };
    expect(textOf(await show(html`${create(body)}${hookScope(body)}`))).to.equal('second second');
  });

  it('hands its consumers back when its context changes', async () => {
    const Other = createContext('none');
    const element = create({ properties: { other: Boolean } }, (host) => {
      useProvider(host.other ? Other : Theme, 'given');
      return html`<slot></slot>`;
    });
    const page = await place(nest(element, consumer(), consumer(Other)));
    await act(() => (element.other = true));
    expect(textOf(page)).to.equal('default given');
  });

  it('does not publish the value of a render that throws', async () => {
    const errors = captureErrors();
    const element = create({ properties: { value: String } }, ({ value = 'good' }) => {
      useProvider(Theme, value);
      if (value === 'bad') throw new Error(value);
      return html`<slot></slot>`;
    });
    const page = await place(nest(element, consumer()));
    await act(() => (element.value = 'bad'));
    expect([textOf(page), errors.length]).to.eql(['good', 1]);
  });
});

describe('Provider and Consumer', () => {
  it('adds no element, and does not serve its siblings', async () => {
    const page = await show(
      html`${consumer()}${Theme.Provider('in', consumer())}${consumer()}${themeView()}`,
    );
    expect(textOf(page)).to.equal('default in default default');
    expect(page.querySelectorAll('*').length).to.equal(3);
  });

  it('nests, beside other providers, at one level of the DOM', async () => {
    const both = () => html`${themeView()}${consumer()}`;
    const page = await show(
      Theme.Provider(
        'a',
        html`${both()}${Theme.Provider('b', both())}${both()}${Theme.Provider('c', Theme.Provider('d', both()))}${both()}`,
      ),
    );
    expect(textOf(page)).to.equal('a a b b a a d d a a');
  });

  it('runs a function as a scope inside the provider', async () => {
    expect(textOf(await show(Theme.Provider('in', () => useContext(Theme))))).to.equal('in');
  });

  it('renders a Consumer with the value at its place', async () => {
    const shout = Theme.Consumer((value) => html`${value}! `);
    const content = (value) => html`${shout}${Theme.Provider(value, shout)}`;
    const page = await show(content('a'));
    expect(textOf(page)).to.equal('default! a!');
    expect(textOf(await show(content('b'), page))).to.equal('default! b!');
  });

  it('renders each consumer once per change, and keeps the content’s state', async () => {
    const log = [];
    const view = hookView((_value) => {
      log.push(useContext(Theme));
      useEffect(() => void log.push('effect'), []);
    });
    const element = await mount({ properties: { value: String } }, ({ value = 'a' }) =>
      Theme.Provider(value, html`${view(value)}${view()}`),
    );
    await act(() => (element.value = 'b'));
    expect(log).to.eql(['a', 'a', 'effect', 'effect', 'b', 'b']);
  });

  it('starts afresh when another context’s provider takes its position', async () => {
    const Other = createContext('none');
    let starts = 0;
    const view = hookView(
      () => `${useState(() => ++starts).value} ${useContext(Theme)} ${useContext(Other)}`,
    );
    const page = await show(Theme.Provider('theme', view()));
    await show(Other.Provider('other', view()), page);
    expect(textOf(page)).to.equal('2 default other');
  });

  it('follows the keys of a list', async () => {
    const reader = hookView(() => html`${themeView()}${useState(consumer).value}`);
    const list = (keys) =>
      Theme.Provider(
        'outer',
        html`${repeat(keys, String, (key) => (key === '-' ? reader() : Theme.Provider(key, reader())))}`,
      );
    const element = frame(list([...'ab-c']));
    await place(element);
    for (const order of ['c-ba', 'd-a', 'ad', '-eda']) {
      await act(() => (element.content = list([...order])));
      expect(textOf(element)).to.equal(
        [...order].flatMap((key) => Array(2).fill(key === '-' ? 'outer' : key)).join(' '),
      );
    }
  });

  it('serves many consumers that are directly inside it', async () => {
    const many = () => Array.from({ length: 50 }, () => themeView());
    const page = await show(html`${many()}${Theme.Provider('in', many())}${many()}`);
    expect(textOf(page)).to.equal(
      ['default ', 'in ', 'default ']
        .map((word) => word.repeat(50))
        .join('')
        .trim(),
    );
  });

  it('serves content that comes later', async () => {
    const content = (inner) => html`<p>${Theme.Provider('in', inner)}${themeView()}</p>`;
    const page = await show(content(nothing));
    await show(content(html`<b>${consumer()}</b>${themeView()}`), page);
    expect(textOf(page)).to.equal('in in default');
  });

  it('works in a LitElement, also after a move and a return', async () => {
    const tag = uniqueTag();
    const reader = consumer();
    customElements.define(
      tag,
      class extends LitElement {
        render() {
          return html`${Theme.Provider('in', html`${themeView()}${reader}`)}${themeView()}`;
        }
      },
    );
    const element = document.createElement(tag);
    const target = provider('moved');
    const page = await place(element, target);
    expect(textOf(page)).to.equal('in in default');
    await act(() => target.append(element));
    expect(textOf(page)).to.equal('in in moved');
    await act(() => element.remove());
    await act(() => page.append(element));
    expect(textOf(page)).to.equal('in in default');
    expect([...new Set(reader.seen)]).to.eql(['in']);
  });
});

describe('provide', () => {
  it('serves from page script, until it is disposed', async () => {
    const page = container();
    const handle = provide(page, Theme, 'a');
    const reader = consumer();
    await act(() => page.append(reader));
    await act(() => (handle.value = 'b'));
    await act(() => (handle.value = 'b'));
    expect(handle.value).to.equal('b');
    await act(() => handle.dispose());
    await act(() => (handle.value = 'c'));
    handle.dispose();
    expect(reader.seen).to.eql(['a', 'b', 'default']);
  });

  it('serves the element that it is given, early or late', async () => {
    const [early, late] = [consumer(), consumer()];
    provide(early, Theme, 'early');
    const page = await place(early, late);
    await act(() => provide(late, Theme, 'late'));
    expect(textOf(page)).to.equal('early late');
  });

  it('is farther from an element’s content than the element’s own provider', async () => {
    const source = provider('own');
    const page = await place(nest(source, consumer()));
    await act(() => provide(source, Theme, 'page'));
    expect(textOf(page)).to.equal('own');
  });

  it('lets the later of two on one element win, while it lasts', async () => {
    const page = await place(consumer());
    await act(() => provide(page, Theme, 'first'));
    let second;
    await act(() => (second = provide(page, Theme, 'second')));
    expect(textOf(page)).to.equal('second');
    await act(() => second.dispose());
    expect(textOf(page)).to.equal('first');
  });

  it('serves from the document and from a shadow root', async () => {
    const inner = frame(consumer());
    const page = await place(consumer(), inner);
    let handle;
    await act(() => (handle = provide(document, Theme, 'document')));
    await act(() => provide(inner.shadowRoot, Theme, 'root'));
    const text = textOf(page);
    handle.dispose();
    expect(text).to.equal('document root');
  });

  it('names a missing element or context', () => {
    expect(() => provide(null, Theme, 1)).to.throw(TypeError, /provide.*null.*element/);
    expect(() => provide(div(), undefined, 1)).to.throw(TypeError, /provide.*undefined.*context/);
  });
});
