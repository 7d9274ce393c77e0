import { ContextConsumer } from '@lit/context';
import { expect } from '@open-wc/testing';
import {
  createContext,
  errorBoundary,
  hookScope,
  hookView,
  html,
  lazy,
  nothing,
  ref,
  suspense,
  use,
  useContext,
  useDeferredValue,
  useEffect,
  useLayoutEffect,
  useMemo,
  useProvider,
  useState,
} from 'hook-element';
import { LitElement } from 'lit';
import { cache } from 'lit/directives/cache.js';
import { captureErrors } from '../support/capture.js';
import { mount, textOf, uniqueTag } from '../support/elements.js';
import { logging } from '../support/probe.js';
import { deferred } from '../support/promises.js';
import { act, create, show } from '../support/show.js';
import { inTransition, mountSwitch, reading } from './waiting-kit.js';

/** A view of a kind of its own, which logs its life. */
function logged(log, name, content = name) {
  return hookView(() => (useEffect(logging(log, name), []), content))();
}

/** Mounts a boundary whose content is the state. */
const mountContent = (first) => mountSwitch(first, (content) => suspense('wait', content));

describe('a transition whose new content suspends', () => {
  const places = {
    'the boundary’s content': (content) => suspense('wait', content),
    'the result of a function as content': (content) => suspense('wait', () => content),
    'the result of a hookScope as content': (content) =>
      suspense(
        'wait',
        hookScope(() => content),
      ),
    'the content of an error boundary inside': (content) =>
      suspense('wait', errorBoundary(String, content)),
  };
  for (const [place, draw] of Object.entries(places)) {
    it(`keeps the template that is ${place}`, async () => {
      const gate = deferred();
      const app = await mountSwitch(html`<input>old`, draw);
      const input = app.root.querySelector('input');
      input.focus();
      await app.go(html`new ${create(() => create(() => use(gate.promise)))}`);
      expect([textOf(app.element), app.root.activeElement]).to.eql(['… old', input]);
      await act(() => gate.resolve('page'));
      expect([textOf(app.element), input.isConnected]).to.eql(['new page', false]);
      expect(app.pendings).to.eql([false, true, false]);
    });
  }

  it('keeps text, and a view deep in a template of another shadow root', async () => {
    const [first, second] = [deferred(), deferred()];
    const outlet = create({ properties: { view: Object } }, ({ view }) => html`<p>${view}</p>`);
    outlet.view = hookScope(() => 'old');
    const app = await mountContent('text');
    await app.go(html`${outlet} ${reading(first)}`);
    expect(textOf(app.element)).to.equal('… text');
    await act(() => first.resolve('1'));

    const inner = await mountSwitch(
      hookScope(() => 'old'),
      (view) => suspense('wait', html`${Object.assign(outlet, { view })}`),
    );
    await inner.go(reading(second));
    expect(textOf(inner.element)).to.equal('… old');
    await act(() => second.resolve('new'));
    expect(textOf(inner.element)).to.equal('new');
  });

  it('waits for all of it, and for one load after another, pending throughout', async () => {
    const gates = [deferred(), deferred(), deferred()];
    const chain = hookScope(() => html`${use(gates[0].promise)}${reading(gates[1])}`);
    const app = await mountContent('old');
    await app.go(html`${chain}${reading(gates[2])}`);
    for (const at of [2, 0, 1]) {
      expect(textOf(app.element)).to.equal('… old');
      await act(() => gates[at].resolve(at));
    }
    expect([textOf(app.element), app.pendings]).to.eql(['012', [false, true, false]]);
  });

  it('leaves the same nodes as an urgent update, and no hidden element', async () => {
    const gate = deferred();
    const [app, urgent] = [await mountContent('old'), await mountContent('old')];
    await app.go(html`<p>${reading(gate)}</p>`);
    expect(app.root.querySelector('p').checkVisibility()).to.equal(false);
    await urgent.set(html`<p>${reading(gate)}</p>`);
    await act(() => gate.resolve('new'));
    expect(app.root.innerHTML).to.equal(urgent.root.innerHTML);
  });

  it('cleans up what it replaces only when it shows', async () => {
    const [gate, log] = [deferred(), []];
    const app = await mountContent(logged(log, 'old'));
    await app.go(reading(gate));
    expect(log).to.eql(['+old']);
    await act(gate.resolve);
    expect(log).to.eql(['+old', '-old']);
  });

  it('cleans up a superseded attempt, and ignores how it ends', async () => {
    const [first, second, log] = [deferred(), deferred(), []];
    const app = await mountContent('old');
    await app.go(logged(log, 'first', reading(first)));
    await app.go(logged(log, 'second', reading(second)));
    await act(() => first.reject(new Error('unheard')));
    expect([textOf(app.element), log]).to.eql(['… old', ['+first', '-first', '+second']]);
    await act(() => second.resolve('new'));
    expect([textOf(app.element), app.root.querySelector('fieldset')]).to.eql(['new', null]);
    expect(app.pendings).to.eql([false, true, false]);
  });

  const successors = { 'a view': hookScope(() => 'next'), 'a list': ['next'], text: 'next' };
  for (const [kind, next] of Object.entries(successors)) {
    it(`gives way to ${kind} that an urgent update puts in its place`, async () => {
      const log = [];
      const app = await mountSwitch(logged(log, 'old'), (view) => suspense('wait', html`${view}`));
      await app.go(logged(log, 'new', reading(deferred())));
      await app.set(next);
      expect([textOf(app.element), log.sort()]).to.eql(['next', ['+new', '+old', '-new', '-old']]);
      expect(app.root.querySelector('fieldset')).to.equal(null);
    });
  }

  it('ends with its element, and shows the fallback if that returns', async () => {
    const [gate, log] = [deferred(), []];
    const app = await mountContent(logged(log, 'old'));
    const parent = app.element.parentNode;
    await app.go(logged(log, 'new', reading(gate)));
    app.element.remove();
    expect(log.splice(0).sort()).to.eql(['+new', '+old', '-new', '-old']);
    await act(() => parent.append(app.element));
    expect([textOf(app.element), log]).to.eql(['wait', ['+new']]);
    await act(() => gate.resolve('done'));
    expect([textOf(app.element), app.root.querySelector('fieldset')]).to.eql(['done', null]);
  });

  it('ends pending when only its boundary is removed', async () => {
    const app = await mountSwitch('old', (content) => content && suspense('wait', content));
    await app.go(reading(deferred()));
    await app.set('');
    expect(textOf(app.element)).to.equal('');
  });

  it('shows the fallback of a new boundary, and is not pending for that', async () => {
    const app = await mountContent('old');
    await app.go(html`new ${suspense('inner', reading(deferred()))}`);
    expect(textOf(app.element)).to.equal('new inner');
  });

  it('has nothing to keep in a boundary that has only waited out of sight', async () => {
    const [outer, first, second] = [deferred(), deferred(), deferred()];
    const page = hookView((gate) => html`${reading(outer)} ${suspense('inner', reading(gate))}`);
    const app = await mountContent('old');
    await app.go(page(first));
    await act(() => first.resolve('superseded'));
    await app.go(page(second));
    await act(() => outer.resolve('new'));
    expect(textOf(app.element)).to.equal('new inner');
  });

  it('shows the fallback for a view under lit’s cache, which moves the old one away', async () => {
    const [gate, log] = [deferred(), []];
    const old = logged(log, 'old');
    const app = await mountSwitch(old, (view) => suspense('wait', html`${cache(view)}`));
    await app.go(reading(gate));
    expect(textOf(app.element)).to.equal('wait');
    await act(() => gate.resolve('new'));
    expect(textOf(app.element)).to.equal('new');
    await app.go(old);
    expect([textOf(app.element), log]).to.eql(['old', ['+old', '-old', '+old']]);
  });

  it('does not bring back content that the fallback has replaced', async () => {
    const gate = deferred();
    const app = await mountContent(reading(deferred()));
    await app.go(html`${reading(gate)}`);
    expect(textOf(app.element)).to.equal('wait');
    await act(() => gate.resolve('new'));
    expect(textOf(app.element)).to.equal('new');
  });

  it('neither submits nor validates the fields that wait', async () => {
    const gate = deferred();
    const app = await mountSwitch(
      html`<input name="old" value="1">`,
      (content) => html`<form>${suspense('wait', content)}</form>`,
    );
    const form = app.root.querySelector('form');
    const state = () => [[...new FormData(form).keys()], form.checkValidity()];
    await app.go(html`<input name="new" required>${reading(gate)}`);
    expect(state()).to.eql([['old'], true]);
    await act(gate.resolve);
    expect(state()).to.eql([['new'], false]);
  });

  it('leaves a radio button checked whose name the new content has too', async () => {
    const gate = deferred();
    const radio = (value) => html`<input type="radio" name="answer" value=${value} checked>`;
    const app = await mountSwitch(
      radio('old'),
      (content) => html`<form>${suspense('wait', content)}</form>`,
    );
    const answer = () => new FormData(app.root.querySelector('form')).get('answer');
    await app.go(html`${radio('new')}${reading(gate)}`);
    expect(answer()).to.equal('old');
    await act(gate.resolve);
    expect(answer()).to.equal('new');
  });

  it('leaves a shared ref, and a shared callback, with the node on screen', async () => {
    const [gate, box, seen] = [deferred(), { value: undefined }, []];
    const note = (node) => void seen.push(node?.localName);
    const app = await mountContent(html`<b ${ref(box)} ${ref(note)}></b>`);
    await app.go(html`<i ${ref(box)} ${ref(note)}></i>${reading(gate)}`);
    expect([box.value.localName, seen]).to.eql(['b', ['b']]);
    await act(gate.resolve);
    expect([box.value.localName, seen]).to.eql(['i', ['b', undefined, 'i']]);
  });

  it('goes on providing to its consumers, later ones and Lit’s too', async () => {
    const [gate, Theme] = [deferred(), createContext('default')];
    const tag = uniqueTag();
    customElements.define(
      tag,
      class extends LitElement {
        theme = new ContextConsumer(this, { context: Theme, subscribe: true });
        render = () => this.theme.value;
      },
    );
    const foreign = document.createElement(tag);
    let theme, isLate;
    const late = hookScope(() => ((isLate = useState(false)).value ? Theme.Consumer(String) : ''));
    const afterLoad = hookScope(() => (use(gate.promise), Theme.Consumer(String)));
    const inner = hookScope(() => (useProvider(Theme, 'hook'), html`${afterLoad} ${late}`));
    const page = hookScope(() =>
      Theme.Provider((theme = useState('a')).value, html`${foreign} ${inner}`),
    );
    const app = await mountContent('old');
    await app.go(page);
    await act(gate.resolve);
    await act(() => ((theme.value = 'b'), (isLate.value = true)));
    expect(textOf(app.element)).to.equal('b hook hook');
  });

  it('keeps the old context from the old view, which catches up if it stays', async () => {
    const Route = createContext();
    const home = hookView(() => create(() => `home ${useContext(Route)}`));
    const app = await mountSwitch('/', (path) =>
      Route.Provider(path, suspense('wait', path === '/slow' ? reading(deferred()) : home())),
    );
    await app.go('/slow');
    expect(textOf(app.element)).to.equal('… home /');
    await app.go('/other');
    expect(textOf(app.element)).to.equal('home /other');
  });
});

describe('a transition whose new content does not suspend', () => {
  it('connects its elements once, and its effects see no old content', async () => {
    const log = [];
    const tag = uniqueTag();
    customElements.define(
      tag,
      class extends HTMLElement {
        connectedCallback() {
          log.push('connected');
        }
      },
    );
    const app = await mountContent(logged(log, 'old'));
    await app.go(() => {
      useLayoutEffect(() => void log.push(textOf(app.element)), []);
      return html`new${useMemo(() => document.createElement(tag), [])}`;
    });
    expect(log).to.eql(['+old', 'connected', '-old', 'new']);
  });
});

describe('a scope on screen that suspends on new input', () => {
  async function mountLoader(useInput = (name) => name) {
    const loads = [];
    const load = (name) => (loads.push({ name, ...deferred() }), loads.at(-1).promise);
    const loader = hookView((given) => {
      const name = useInput(given);
      const request = useMemo(() => ({ name }), [name]);
      app.ticks = useState(0);
      return use(useMemo(() => load(request.name), [request]));
    });
    const app = {};
    const mounted = await mountSwitch('a', (name) => suspense('wait', loader(name)));
    const answer = (at) => act(() => loads.at(at).resolve(loads.at(at).name));
    return Object.assign(app, { answer, mounted, asked: () => loads.map(({ name }) => name) });
  }

  it('goes on waiting through an urgent render', async () => {
    const { answer, mounted, ticks } = await mountLoader();
    await answer(0);
    await mounted.go('b');
    await act(() => ticks.value++);
    expect(textOf(mounted.element)).to.equal('… a');
    await answer(1);
    expect([textOf(mounted.element), mounted.pendings]).to.eql(['b', [false, true, false]]);
  });

  it('shows the fallback for an urgent update that needs something else', async () => {
    const { answer, mounted } = await mountLoader();
    await answer(0);
    await mounted.go('b');
    await mounted.set('c');
    expect(textOf(mounted.element)).to.equal('wait');
  });

  it('goes back to its old input without a load, and forgets the attempt', async () => {
    const { answer, asked, mounted } = await mountLoader();
    await answer(0);
    await mounted.go('b');
    await mounted.set('a');
    expect([textOf(mounted.element), asked()]).to.eql(['a', ['a', 'b']]);
    await mounted.go('b');
    expect(asked()).to.eql(['a', 'b', 'b']);
  });

  it('loads each deferred value once, however often it renders meanwhile', async () => {
    const { answer, asked, mounted, ticks } = await mountLoader(useDeferredValue);
    await answer(0);
    for (const name of 'bc') {
      await mounted.set(name);
      await act(() => ticks.value++);
    }
    expect(textOf(mounted.element)).to.equal('a');
    await answer(-1);
    expect([textOf(mounted.element), asked()]).to.eql(['c', ['a', 'b', 'c']]);
  });

  it('takes a deferred value at once while its first load is under way', async () => {
    const { answer, asked, mounted } = await mountLoader(useDeferredValue);
    await mounted.set('b');
    await answer(-1);
    expect([textOf(mounted.element), asked()]).to.eql(['b', ['a', 'b']]);
  });

  it('stays pending while a deferred value in it falls back and catches up', async () => {
    const { answer, mounted, ticks } = await mountLoader(useDeferredValue);
    await answer(0);
    await mounted.go('b');
    await act(() => ticks.value++);
    expect([textOf(mounted.element), mounted.pendings]).to.eql(['… a', [false, true]]);
  });

  it('gives a rejection to the error boundary, and ends pending', async () => {
    const gate = deferred();
    const app = await mountSwitch({ promise: Promise.resolve('old') }, (source) =>
      errorBoundary(String, suspense('wait', reading(source))),
    );
    await app.go(gate);
    await act(() => gate.reject('refused'));
    expect(textOf(app.element)).to.equal('refused');
  });

  it('is kept when it is slotted into the boundary', async () => {
    let source;
    const child = create(() => use((source = useState(Promise.resolve('old'))).value));
    const frame = create(() => suspense('wait', html`<slot></slot>`));
    frame.append(child);
    await show(frame);
    await inTransition(() => (source.value = deferred().promise));
    expect(textOf(frame)).to.equal('old');
  });
});

describe('a thrown promise', () => {
  it('may be followed by many more', async () => {
    let loaded = 0;
    const page = await show(
      suspense('wait', () => {
        if (loaded < 30) throw Promise.resolve().then(() => loaded++);
        return loaded;
      }),
    );
    expect(textOf(page)).to.equal('30');
  });

  it('is named when it comes in every render, or has no suspense above it', async () => {
    const throwing = () => {
      throw Promise.resolve();
    };
    const guarded = (content) => show(errorBoundary((error) => error.message, content));
    expect(textOf(await guarded(suspense('wait', throwing)))).to.match(
      /throwing threw a promise in every render/,
    );
    expect(textOf(await guarded(throwing))).to.match(/threw a promise, but has no suspense/);
  });

  it('is an error when an effect throws it', async () => {
    const errors = captureErrors();
    const promise = Promise.resolve();
    const element = await mount(() =>
      suspense('wait', () => {
        useEffect(() => {
          throw promise;
        }, []);
        return 'content';
      }),
    );
    expect([textOf(element), errors]).to.eql(['content', [promise]]);
  });
});

describe('lazy without a suspense', () => {
  it('names itself, and not use', async () => {
    const view = lazy(() => deferred().promise);
    const page = await show(errorBoundary((error) => error.message, html`${view()}${nothing}`));
    expect(textOf(page))
      .to.match(/lazy, but has no suspense/)
      .and.not.match(/\buse\b/);
  });
});
