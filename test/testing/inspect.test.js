import { expect } from '@open-wc/testing';
import * as library from 'hook-element';
import { inspect, settled } from 'hook-element/testing';
import { isDevelopment } from '../support/build.js';
import { defineTag, mount } from '../support/elements.js';
import { act, create, nest, place } from '../support/show.js';

const { createContext, hookScope, hookView, html, once, provide, repeat } = library;
const { useContext, useEffect, useMemo, useReducer, useRef, useState } = library;

const valuesOf = ({ hooks }) => hooks.map(({ value }) => value);

describe('inspect', () => {
  if (!isDevelopment) {
    it('throws in production, and names the build that has it', async () => {
      const element = await mount(() => '');
      expect(() => inspect(element)).to.throw(/needs the development build/);
    });
    return;
  }

  it('gives the name, the count of renders, and each hook with its value', async () => {
    const Theme = createContext('light');
    const element = await mount(() => {
      const [count] = useState(1);
      useReducer((sum, step) => sum + step, 2);
      useRef(3);
      useMemo(() => count + 3, [count]);
      useContext(Theme);
      useEffect(() => {}, [count]);
      library.useDebugValue(7, (value) => `day ${value}`);
    });
    expect(inspect(element)).to.deep.equal({
      name: `<${element.localName}>`,
      renders: 1,
      causes: ['connection'],
      hooks: [
        { kind: 'useState', value: 1 },
        { kind: 'useReducer', value: 2 },
        { kind: 'useRef', value: 3 },
        { kind: 'useMemo', value: 4 },
        { kind: 'useContext', value: 'light' },
        { kind: 'useEffect', value: [1] },
        { kind: 'useDebugValue', value: 'day 7' },
      ],
      views: [],
    });
  });

  it('gives the element for useHost', async () => {
    const element = await mount(() => void library.useHost());
    expect(valuesOf(inspect(element))).to.have.members([element]);
  });

  it('lists a hook that is built from several once for each call', async () => {
    const subscribe = () => () => {};
    let setLast;
    const element = await mount(() => {
      library.useSyncExternalStore(subscribe, () => 'a');
      library.useSyncExternalStore(subscribe, () => 'b');
      library.useActionState((state) => state, 'c');
      library.useTransition();
      library.useDeferredValue('d');
      library.useOptimistic('e');
      library.useHook({ value: () => 'f' });
      [, setLast] = useState('g');
    });
    await act(() => setLast('h'));
    expect(valuesOf(inspect(element))).to.deep.equal(['a', 'b', 'c', false, 'd', 'e', 'f', 'h']);
    expect(inspect(element).causes).to.deep.equal(['hook 8 (useState)']);
  });

  it('shows the values of the element hooks and of a provider', async () => {
    const controller = {};
    const element = create({ properties: { step: { type: Number, default: 2 } } }, (host) => {
      library.useProperty(host, 'step');
      library.useController(() => controller);
      library.useProvider('key', 'provided');
      library.useSlot();
      return html`<slot></slot>`;
    });
    await place(nest(element, document.createElement('b')));
    const [step, made, provided, slotted] = valuesOf(inspect(element));
    expect([step, made === controller, provided]).to.deep.equal([2, true, 'provided']);
    expect(slotted.map((child) => child.localName)).to.deep.equal(['b']);
  });

  it('names everything that asked for the last render, and nothing from before', async () => {
    const Theme = Object.assign(createContext(), { displayName: 'Theme' });
    let count, add;
    const element = create({ properties: { step: Number } }, () => {
      useContext(Theme);
      count = useState(0);
      [, add] = useReducer((sum) => sum + 1, 0);
    });
    const parent = nest(document.createElement('div'), element);
    const theme = provide(parent, Theme, 'light');
    await place(parent);
    const causesOf = async (update) => (await act(update), inspect(element).causes);

    expect(await causesOf(() => (element.step = 2))).to.deep.equal(['property step']);
    expect(await causesOf(() => (theme.value = 'dark'))).to.deep.equal(['context Theme']);
    expect(await causesOf(() => element.requestUpdate())).to.deep.equal(['requestUpdate']);
    const writeSeveral = () => {
      count.value++;
      count.value++;
      add();
      element.setAttribute('step', '3');
    };
    expect(await causesOf(writeSeveral)).to.deep.equal([
      'hook 2 (useState)',
      'hook 3 (useReducer)',
      'property step',
    ]);
    expect(inspect(element).renders).to.equal(5);
  });

  it('names an async hook whose result came', async () => {
    const element = await mount(() => void library.useAsync(async () => 'done', once));
    const inspection = inspect(element);
    expect(inspection.causes).to.deep.equal(['hook 1 (useAsync)']);
    expect(valuesOf(inspection)[0].value).to.equal('done');
  });

  it('counts a body that sets its own state as one render', async () => {
    const element = await mount({ properties: { step: Number } }, ({ step }) => {
      const seen = useState(step);
      if (seen.value !== step) seen.value = step;
    });
    await act(() => (element.step = 1));
    const { renders, causes } = inspect(element);
    expect([renders, causes]).to.deep.equal([2, ['property step', 'hook 1 (useState)']]);
  });

  it('nests the views in the order of the page, without those of child elements', async () => {
    const child = defineTag(() => html`${hookScope(() => useState('other')[0])}<slot></slot>`);
    const label = hookView((id) => useState(`label ${id}`)[0]);
    const rowView = hookView(function row(id, _mark) {
      useState(id);
      return label(id);
    });
    const element = await mount(
      { properties: { ids: { type: Array, default: () => [1, 2, 3] }, mark: Number } },
      ({ ids, mark }) => [
        repeat(ids, String, (id) => rowView(id, mark)),
        useMemo(() => document.createElement(child), once),
      ],
    );
    await act(() => Object.assign(element, { ids: [3, 1], mark: 1 }));
    const { views } = inspect(element);
    expect(views.map((view) => [valuesOf(view), view.views.map(valuesOf)])).to.deep.equal([
      [[3], [['label 3']]],
      [[1], [['label 1']]],
    ]);
    expect(views[0]).to.deep.include({
      name: `The view row in <${element.localName}>`,
      renders: 2,
      causes: ['arguments'],
    });
    expect(views[0].views[0].renders).to.equal(1);
  });

  it('changes nothing, and finds nothing in an element that never rendered', async () => {
    const element = create(() => useState(0)[0]);
    expect(inspect(element)).to.deep.include({ renders: 0, causes: [], hooks: [] });
    await place(element);
    inspect(element);
    await settled();
    expect(inspect(element).renders).to.equal(1);
  });

  it('refuses what is no HookElement', () => {
    expect(() => inspect(document.createElement('x-never'))).to.throw(TypeError, /not <x-never>/);
    expect(() => inspect(null)).to.throw(TypeError, /needs a HookElement, not null/);
  });
});
