// The failures that the two random suites have found, shrunk and written out.
import { expect } from '@open-wc/testing';
import {
  createContext,
  define,
  hookView,
  html,
  nothing,
  provide,
  useAsyncPerform,
  useContext,
  useEffect,
  useLayoutEffect,
  useReducer,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { container, defineTag, mount, textOf } from '../support/elements.js';

define('effect-logger', { properties: { log: Array } }, ({ log, id }) => {
  useEffect(() => void log.push(id), []);
});

const loggingView = hookView((log, name) => {
  useEffect(() => void log.push(name), []);
});

describe('cases from the comparison with React', () => {
  it('runs the effects of elements and views from one template in the order of the page', async () => {
    const log = [];
    await mount(
      () => html`
        <effect-logger id="first" .log=${log}></effect-logger>
        ${loggingView(log, 'second')}
        <effect-logger id="third" .log=${log}></effect-logger>
        ${loggingView(log, 'fourth')}
      `,
    );
    expect(log).to.eql(['first', 'second', 'third', 'fourth']);
  });

  it('commits no render that changed nothing, when a provider appears elsewhere', async () => {
    const Theme = createContext('light');
    let dispatch;
    let effectRuns = 0;
    await mount(() => {
      [, dispatch] = useReducer((state) => state, 0);
      useContext(Theme);
      useEffect(() => void effectRuns++);
    });

    dispatch();
    provide(container(), Theme, 'dark');
    await settled();
    expect(effectRuns).to.equal(1);
  });
});

/** A new element of a new tag, as the last child of `parent`. */
const addTo = (parent, ...optionsAndBody) =>
  parent.appendChild(document.createElement(defineTag(...optionsAndBody)));

describe('cases from the random DOM operations', () => {
  it("starts no work in a child that is removed, from its parent's cleanup", async () => {
    let save;
    let starts = 0;
    const parent = addTo(container(), () => {
      useLayoutEffect(() => () => void save(), []);
    });
    addTo(parent, () => {
      [, save] = useAsyncPerform(async () => starts++);
    });
    await settled();

    parent.remove();
    expect(starts).to.equal(0);
  });

  it('renders an element that changed places with its child while both were removed', async () => {
    const page = container();
    const outer = addTo(page, () => 'outer');
    const inner = addTo(outer, () => 'inner');
    outer.remove();
    await settled();

    inner.remove();
    page.append(outer);
    inner.append(outer);
    await settled();

    page.append(outer);
    await settled();
    expect(textOf(outer)).to.equal('outer');
  });

  // WebKit delivers the first adoptedCallback after the callbacks of the return.
  it('keeps an element running whose cleanup brings it back from another document', async () => {
    const page = container();
    let returns = 1;
    const element = addTo(page, { properties: { label: String } }, (host) => {
      useEffect(() => () => returns-- > 0 && page.append(host), []);
      return host.label;
    });
    await settled();

    document.implementation.createHTMLDocument().adoptNode(element);
    element.label = 'back';
    await settled();
    expect(textOf(element)).to.equal('back');
  });

  for (const [what, disturb] of Object.entries({
    moves: (element) => container().append(element),
    'removes and returns'(element) {
      element.remove();
      container().append(element);
    },
  })) {
    it(`does not revive a view that is taken out, when its cleanup ${what} its element`, async () => {
      const errors = captureErrors();
      const log = [];
      const view = hookView(() => {
        log.push('render');
        useLayoutEffect(() => () => disturb(element), []);
        return 'content';
      });
      const element = await mount({ properties: { isDone: Boolean } }, ({ isDone }) =>
        isDone ? nothing : view(),
      );

      element.isDone = true;
      await settled();
      expect(log).to.eql(['render']);
      expect(errors.map(String)).to.eql([]);
    });
  }
});
