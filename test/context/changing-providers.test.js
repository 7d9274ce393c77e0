import { expect } from '@open-wc/testing';
import { define, hookScope, hookView, html, nothing, provide, useProvider } from 'hook-element';
import { textOf, uniqueTag } from '../support/elements.js';
import { act, nest, place, show } from '../support/show.js';
import { consumer, div, frame, provider, Theme, themeView } from './fixtures.js';

const slot = () => html`<slot></slot>`;
const slotted = (element, name) => Object.assign(element, { slot: name });

describe('providers that come and go', () => {
  for (const [before, wrap] of [
    ['default', (node) => node],
    ['outer', (node) => nest(provider('outer'), node)],
  ]) {
    it(`takes over from "${before}" when its element is defined later`, async () => {
      const tag = uniqueTag();
      const reader = consumer();
      await place(wrap(nest(document.createElement(tag), reader)));
      await act(() => define(tag, () => (useProvider(Theme, 'late'), slot())));
      expect(reader.seen).to.eql([before, 'late']);
    });

    it(`takes over from "${before}" when it is rendered around a slot, and hands back`, async () => {
      const reader = consumer();
      const shell = frame(slot());
      await place(wrap(nest(shell, reader)));
      await act(() => (shell.content = Theme.Provider('late', slot())));
      await act(() => (shell.content = slot()));
      expect(reader.seen).to.eql([before, 'late', before]);
    });
  }

  it('serves a consumer that is defined later', async () => {
    const tag = uniqueTag();
    const page = await place(nest(provider('early'), document.createElement(tag)));
    await act(() => define(tag, () => themeView()));
    expect(textOf(page)).to.equal('early');
  });

  it('does not re-render consumers for a new provider that is not theirs, or has their value', async () => {
    const reader = consumer();
    const [around, beside] = [div(), div()];
    await place(nest(provider('same'), nest(around, reader), beside));
    await act(() => provide(beside, Theme, 'other'));
    let handle;
    await act(() => (handle = provide(around, Theme, 'same')));
    await act(() => (handle.value = 'near'));
    expect(reader.seen).to.eql(['same', 'near']);
  });

  it('stops hearing the provider that it left', async () => {
    const reader = consumer();
    const [outer, middle] = [provider('outer'), div()];
    await place(nest(outer, nest(middle, reader)));
    await act(() => provide(middle, Theme, 'middle'));
    await act(() => (outer.value = 'changed'));
    expect(reader.seen).to.eql(['outer', 'middle']);
  });

  it('renders once when one provider replaces another', async () => {
    const reader = consumer();
    const page = nest(div(), reader);
    const first = provide(page, Theme, 'first');
    await place(page);
    await act(() => {
      first.dispose();
      provide(page, Theme, 'second');
    });
    expect(reader.seen).to.eql(['first', 'second']);
  });
});

describe('consumers that move', () => {
  const kinds = {
    'an element': () => consumer(),
    'a view in an element': () => frame(themeView()),
    'an element deep in a subtree': () => nest(div(), frame(frame(consumer()))),
  };
  for (const [kind, make] of Object.entries(kinds)) {
    for (const method of ['insertBefore', 'moveBefore']) {
      it(`looks up again after ${method} of ${kind}`, async function () {
        if (!(method in Element.prototype)) this.skip();
        const [a, b, reader] = [provider('a'), provider('b'), make()];
        const page = await place(nest(a, reader), b);
        await act(() => b[method](reader, null));
        await act(() => (a.value = 'left behind'));
        expect(textOf(page)).to.equal('b');
        await act(() => page[method](reader, null));
        expect(textOf(page)).to.equal('default');
      });
    }

    it(`gives the latest value to ${kind} that returns`, async () => {
      const [source, reader] = [provider('a'), make()];
      const page = await place(nest(source, reader));
      await act(() => reader.remove());
      await act(() => (source.value = 'b'));
      await act(() => source.append(reader));
      expect(textOf(page)).to.equal('b');
      await act(() => (source.value = 'c'));
      expect(textOf(page)).to.equal('c');
    });
  }

  it('does not render for a move that keeps the value', async () => {
    const [source, reader] = [provider('a'), consumer()];
    await place(nest(source, reader, div()));
    await act(() => source.append(reader));
    await act(() => place(source));
    expect(reader.seen).to.eql(['a']);
  });

  it('never shows another value when a provider returns with its consumers', async () => {
    const [light, inner] = [consumer(), consumer()];
    const tree = nest(provider('a'), light, nest(frame(Theme.Provider('b', slot())), inner));
    const page = await place(tree);
    await act(() => tree.remove());
    tree.value = 'c';
    await act(() => page.append(tree));
    expect([light.seen, inner.seen]).to.eql([
      ['a', 'c'],
      ['b', 'b'],
    ]);
  });

  it('follows an element that lit moves into and out of a Provider', async () => {
    const reader = consumer();
    const content = (isInside) =>
      html`${Theme.Provider('in', isInside ? reader : nothing)}${isInside ? nothing : reader}`;
    const page = await show(content(false));
    await show(content(true), page);
    expect(textOf(page)).to.equal('in');
  });

  it('follows a view that is a light child of an element that moves', async () => {
    const [shell, target] = [frame(slot()), provider('target')];
    const page = await place(shell, target);
    await show(themeView(), shell);
    await act(() => target.append(shell));
    expect(textOf(page)).to.equal('target');
  });
});

for (const mode of ['open', 'closed']) {
  describe(`providers around slots, with the root ${mode}`, () => {
    const shellOf = (content) => frame(content, { shadow: { mode } });

    it('serves slotted elements in their first render', async () => {
      const [a, b, plain] = [consumer(), consumer(), consumer()];
      const shell = shellOf(
        html`${Theme.Provider('a', html`<slot name="a"></slot>`)}<p>${Theme.Provider('b', html`<slot name="b"></slot>`)}</p><slot></slot>`,
      );
      await place(nest(shell, slotted(a, 'a'), slotted(b, 'b'), plain));
      expect([a.seen, b.seen, plain.seen]).to.eql([['a'], ['b'], ['default']]);
    });

    it('follows an element from slot to slot, and out of all', async () => {
      const reader = consumer();
      const shell = shellOf(
        Theme.Provider(
          'all',
          html`${Theme.Provider('a', html`<slot name="a"></slot>`)}${nest(provider('b'), Object.assign(document.createElement('slot'), { name: 'b' }))}<slot></slot>`,
        ),
      );
      await place(nest(provider('outer'), nest(shell, reader)));
      for (const name of ['a', 'b', '', 'none', 'b', 'none', 'a'])
        await act(() => (reader.slot = name));
      expect(reader.seen).to.eql(['all', 'a', 'b', 'all', 'outer', 'b', 'outer', 'a']);
    });

    it('follows a slot that comes and goes inside a provider that stays', async () => {
      const reader = consumer();
      const content = (inner) => Theme.Provider('in', html`<p>${inner}</p>`);
      const shell = shellOf(content(nothing));
      await place(nest(shell, reader));
      await act(() => (shell.content = content(slot())));
      await act(() => (shell.content = content(nothing)));
      expect(reader.seen).to.eql(['default', 'in', 'default']);
    });

    it('reaches through a forwarded slot', async () => {
      const reader = consumer();
      const inner = shellOf(slot());
      await place(nest(shellOf(nest(inner, document.createElement('slot'))), reader));
      await act(() => (inner.content = Theme.Provider('deep', slot())));
      await act(() => (reader.slot = 'none'));
      await act(() => (reader.slot = ''));
      expect(reader.seen).to.eql(['default', 'deep', 'default', 'deep']);
    });

    it('serves a view that is a light child', async () => {
      const seen = [];
      const shell = shellOf(Theme.Provider('in', slot()));
      await place(shell);
      await show(
        Theme.Consumer((value) => void seen.push(value)),
        shell,
      );
      await act(() => (shell.content = Theme.Provider('changed', slot())));
      await act(() => (shell.content = slot()));
      await act(() => (shell.content = Theme.Provider('back', slot())));
      expect(seen).to.eql(['in', 'changed', 'default', 'back']);
    });

    it('prefers a Provider among the light children to one around their slot', async () => {
      const [inside, outside] = [consumer(), consumer()];
      const shell = shellOf(Theme.Provider('shadow', slot()));
      await place(shell);
      await show(
        html`${Theme.Provider('light', html`<p>${inside}</p>${themeView()}`)}${outside}`,
        shell,
      );
      expect([inside.seen, outside.seen, shell.textContent.trim()]).to.eql([
        ['light'],
        ['shadow'],
        'light',
      ]);
    });

    it('lets a late provider inside a light Provider take over', async () => {
      const reader = consumer();
      const middle = nest(div(), reader);
      const shell = shellOf(Theme.Provider('shadow', slot()));
      await place(shell);
      await show(Theme.Provider('light', middle), shell);
      await act(() => provide(middle, Theme, 'middle'));
      expect(reader.seen).to.eql(['light', 'middle']);
    });

    it('serves slotted elements in their first render from a view that provides', async () => {
      const reader = consumer();
      const view = hookView(() => (useProvider(Theme, 'view'), hookScope(slot)));
      await place(nest(shellOf(view()), reader));
      expect(reader.seen).to.eql(['view']);
    });

    it('is served across the root from outside', async () => {
      const reader = consumer();
      await show(html`${Theme.Provider('outside', shellOf(reader))}`);
      expect(reader.seen).to.eql(['outside']);
    });
  });
}

describe('views as light children in one template', () => {
  it('has the value from around the slot in its first render', async () => {
    define('themed-shell', () => Theme.Provider('shell', slot()));
    const seen = [];
    await place(
      frame(html`<themed-shell>${Theme.Consumer((value) => void seen.push(value))}</themed-shell>`),
    );
    expect(seen).to.eql(['shell']);
  });

  it('follows a default slot that comes and goes around a view with only text', async () => {
    const content = (inner) => Theme.Provider('in', html`<p>${inner}</p>`);
    const shell = frame(content(nothing));
    await place(shell);
    await show(themeView(), shell);
    await act(() => (shell.content = content(slot())));
    expect(shell.textContent.trim()).to.equal('in');
    await act(() => (shell.content = content(nothing)));
    expect(shell.textContent.trim()).to.equal('default');
  });
});
