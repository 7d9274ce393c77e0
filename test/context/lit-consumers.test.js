import { expect } from '@open-wc/testing';
import { define, hookView, html, provide, repeat, useContext, useProvider } from 'hook-element';
import { cache } from 'lit/directives/cache.js';
import { repeat as litRepeat } from 'lit/directives/repeat.js';
import { container, textOf, uniqueTag } from '../support/elements.js';
import { litHost } from '../support/lit-host.js';
import { act, nest, place, show } from '../support/show.js';
import { div, frame, provider, Theme } from './fixtures.js';
import './lit-fixtures.js';

const slot = () => html`<slot></slot>`;
const named = { properties: { name: { default: 'ours' } } };
const providingView = hookView((value, content) => (useProvider(Theme, value), content));

define('our-reader', () => html`${useContext(Theme)} `);
define('hook-giver', named, ({ name }) => (useProvider(Theme, name), slot()));
define('template-giver', named, ({ name }) => Theme.Provider(name, slot()));
define('view-giver', named, ({ name }) => providingView(name, slot()));

async function write(markup) {
  const page = container();
  await act(() => (page.innerHTML = markup));
  return page;
}

/** Sends a request with only the fields of the community protocol, and lists the answers. */
function ask(target, subscribe) {
  const answers = [];
  const event = new Event('context-request', { bubbles: true, composed: true });
  const callback = (value) => answers.push(value);
  target.dispatchEvent(Object.assign(event, { context: Theme, callback, subscribe }));
  return answers;
}

for (const giver of ['hook-giver', 'template-giver', 'view-giver']) {
  describe(`Lit consumers that connect together with a <${giver}>`, () => {
    const readers = '<lit-reader></lit-reader><p><lit-glancer></lit-glancer></p>';

    it('are served once, subscribing or not', async () => {
      const page = await write(`<${giver}>${readers}</${giver}>${readers}`);
      expect(textOf(page)).to.equal('ours ours unset unset');
      await act(() => (page.firstChild.name = 'next'));
      expect(textOf(page)).to.equal('next ours unset unset');
      expect(page.querySelector('lit-reader').given).to.eql(['ours', 'next']);
    });

    it('hear only from the nearest of two', async () => {
      const page = await write(
        `<hook-giver name="far"><${giver}>${readers}</${giver}></hook-giver>`,
      );
      expect(textOf(page)).to.equal('ours ours');
      expect(page.querySelector('lit-glancer').given).to.eql(['ours']);
    });

    it('are taken over from a provider further up', async () => {
      const page = await write(`<lit-giver><${giver}>${readers}</${giver}></lit-giver>`);
      expect(textOf(page)).to.equal('ours ours');
      expect(page.querySelector('lit-glancer').given).to.eql(['lit']);
    });

    it('stay with a Lit provider that is nearer', async () => {
      const page = await write(`<${giver}><lit-giver>${readers}</lit-giver></${giver}>`);
      expect(textOf(page)).to.equal('lit lit');
      expect(page.querySelector('lit-reader').given).to.eql(['lit']);
    });

    it('are served in a template of ours and of Lit’s', async () => {
      const content = () =>
        nest(document.createElement(giver), document.createElement('lit-reader'));
      expect(textOf(await place(frame(content()), litHost(content)))).to.equal('ours ours');
    });
  });
}

describe('requests from before a provider has rendered', () => {
  it('are taken over from a provider that ignores announcements', async () => {
    const [page, child] = [container(), div()];
    page.addEventListener('context-request', (event) => {
      event.stopPropagation();
      event.callback('plain', () => {});
    });
    let answers;
    await act(() => {
      page.append(nest(provider('ours'), child));
      answers = ask(child, true);
    });
    expect(answers).to.eql(['plain', 'ours']);
  });

  it('are not answered twice by one provider, for the sake of another', async () => {
    const source = provider('first');
    const page = await place(source);
    let answers;
    await act(() => {
      answers = ask(source.appendChild(div()));
      page.append(provider('beside'));
    });
    expect(answers).to.eql(['first']);
  });

  it('are not answered after their consumer has left, or after their update', async () => {
    const tag = uniqueTag();
    const [gone, waiting] = [div(), div()];
    let answers;
    await act(() => {
      container().append(nest(provider('ours'), gone), nest(document.createElement(tag), waiting));
      answers = [ask(gone, true), ask(waiting, true)];
      gone.remove();
    });
    await act(() => define(tag, () => useProvider(Theme, 'late')));
    expect(answers).to.eql([[], []]);
  });

  it('are not answered by a later call of provide', async () => {
    const page = await place(div());
    let answers;
    await act(() => {
      answers = ask(page.firstChild);
      provide(page, Theme, 'late');
    });
    expect(answers).to.eql([]);
  });
});

it('serves our consumer that connects together with a Lit provider', async () => {
  expect(textOf(await write('<lit-giver><our-reader></our-reader></lit-giver>'))).to.equal('lit');
});

describe('Lit consumers that are moved with their provider', () => {
  const readers = html`<lit-reader></lit-reader><lit-glancer></lit-glancer>`;
  const PROVIDERS = { Provider: Theme.Provider, 'a providing view': providingView };
  const ORDERS = ['bcda', 'abcd', 'dcba', 'cadb', 'bxdca', 'ab'];

  for (const [listName, list] of Object.entries({
    'our repeat': repeat,
    'lit’s repeat': litRepeat,
  })) {
    for (const [providerName, give] of Object.entries(PROVIDERS)) {
      it(`only ever hear from ${providerName} of their row, under ${listName}`, async () => {
        const row = (id) =>
          html`${readers}${give(id, html`${give(`${id}${id}`, readers)}${readers}`)}${readers}`;
        const rows = (ids) => Theme.Provider('-', list([...ids], String, row));
        const element = frame(rows('abcd'));
        await place(element);
        for (const ids of ORDERS) {
          await act(() => (element.content = rows(ids)));
          const expected = [...ids].flatMap((id) => ['-', `${id}${id}`, id, '-']);
          const heard = [...element.shadowRoot.querySelectorAll('lit-reader')].map((reader) =>
            [...new Set(reader.given)].join(),
          );
          expect(heard).to.eql(expected);
          expect(textOf(element)).to.equal(expected.map((text) => `${text} ${text}`).join(' '));
        }
      });
    }
  }

  for (const [providerName, give] of Object.entries(PROVIDERS)) {
    it(`follow ${providerName} out of lit’s cache`, async () => {
      const content = (value) => cache(value ? html`${give(value, readers)}` : html`away`);
      const page = await show(content('a'));
      for (const value of ['', 'b', 'c']) await show(content(value), page);
      expect(textOf(page.querySelector('lit-reader'))).to.equal('c');
    });
  }
});
