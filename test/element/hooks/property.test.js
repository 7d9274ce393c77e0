import { expect } from '@open-wc/testing';
import { bind, hookView, html, nothing, useHost, useProperty } from 'hook-element';
import { HookTester } from 'hook-element/testing';
import { captureErrors } from '../../support/capture.js';
import { mount, textOf } from '../../support/elements.js';
import { act, create, place, show } from '../../support/show.js';
import { litHost } from '../../support/lit-host.js';

const properties = { maxItems: { type: Number, default: 1, reflect: true }, label: String };

function changesOf(element, type = 'max-items-changed') {
  const values = [];
  element.addEventListener(type, (event) => values.push(event.detail.value));
  return values;
}

describe('useProperty', () => {
  let element, bindings;

  beforeEach(async () => {
    bindings = [];
    element = await mount({ properties }, (host) => {
      bindings.push(useProperty(host, 'maxItems'));
      return bindings.at(-1).value;
    });
  });

  it('writes the property, then fires <kebab-name>-changed, which does not bubble', async () => {
    const events = [];
    element.addEventListener('max-items-changed', (event) =>
      events.push([event.detail, event.bubbles, element.maxItems]),
    );
    await act(() => (bindings[0].value = 2));
    expect([events, textOf(element), element.getAttribute('max-items')]).to.eql([
      [[{ value: 2 }, false, 2]],
      '2',
      '2',
    ]);
  });

  it('applies updaters in order, and reads every write so far', () => {
    const [, set] = bindings[0];
    set((count) => count + 1);
    set((count) => count * 10);
    expect([bindings[0].value, bindings[0][0]]).to.eql([20, 1]);
  });

  it('fires for no write from outside and no equal value, and tells of a restored default', async () => {
    const changes = changesOf(element);
    await act(() => (element.maxItems = 5));
    bindings[0].value = 5;
    bindings[0].value = undefined;
    expect(changes).to.eql([1]);
  });

  it('is a new binding exactly when the value has changed, with one setter', async () => {
    await act(() => (element.label = 'other'));
    await act(() => (element.maxItems = 2));
    expect([
      bindings[1] === bindings[0],
      bindings[2] === bindings[0],
      bindings[2][1] === bindings[0][1],
    ]).to.eql([true, false, true]);
  });

  it('follows its name', async () => {
    const named = await mount(
      { properties: { ...properties, name: String } },
      (host) => useProperty(host, host.name ?? 'maxItems').value,
    );
    await act(() => Object.assign(named, { label: 'text', name: 'label' }));
    expect(textOf(named)).to.equal('text');
  });

  it('binds a field', async () => {
    const field = await mount(
      { properties },
      (host) => html`<input ${bind(useProperty(host, 'label'))}>`,
    );
    const changes = changesOf(field, 'label-changed');
    Object.assign(field.shadowRoot.querySelector('input'), { value: 'typed' }).dispatchEvent(
      new Event('input'),
    );
    expect([field.label, changes]).to.eql(['typed', ['typed']]);
  });

  const hosts = {
    HookElement: (content) => create({ properties }, content),
    LitElement: (content) => litHost(content, { maxItems: { type: Number }, label: {} }),
  };
  for (const [kind, makeHost] of Object.entries(hosts)) {
    it(`keeps a view in a ${kind} current, for that property alone`, async () => {
      const seen = [];
      let max;
      const view = hookView(() => void seen.push((max = useProperty(useHost(), 'maxItems')).value));
      const host = Object.assign(
        makeHost(() => view()),
        { maxItems: 1 },
      );
      const changes = changesOf(host);
      await place(host);
      await act(() => (host.maxItems = 2));
      await act(() => (host.label = 'other'));
      await act(() => max.value++);
      expect([seen, changes]).to.eql([[1, 2, 3], [3]]);
    });
  }

  it('follows another element, and lets go of the last', async () => {
    const other = await mount({ properties }, () => nothing);
    const seen = [];
    const view = hookView((host) => void seen.push(useProperty(host, 'maxItems').value));
    const page = await show(view(element));
    await show(view(other), page);
    await act(() => (element.maxItems = 2));
    await act(() => (other.maxItems = 3));
    expect(seen).to.eql([1, 1, 3]);
  });

  it('names an undeclared property', async () => {
    const errors = captureErrors();
    const wrong = await mount({ properties }, (host) => useProperty(host, 'title'));
    expect(errors[0].message)
      .to.contain(wrong.localName)
      .and.match(/useProperty.*title.*declare/);
    for (const host of [undefined, document.body, litHost(String)]) {
      expect(() => new HookTester(() => useProperty(host, 'title'))).to.throw(
        /useProperty.*title.*host/,
      );
    }
  });
});
