import { expect, waitUntil } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import { Environment, hookScope, html, provide, useContext, useEnvironment } from 'hook-element';
import { HookTester } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { container, mount, textOf } from '../support/elements.js';
import { isChromium } from '../support/engine.js';
import { act, create, nest, place, show } from '../support/show.js';
import { div, frame, provider } from '../context/fixtures.js';

const undo = [];
afterEach(() => undo.splice(0).forEach((step) => step()));

/** Hides a member of the browser's for one test. */
function override(object, name, value) {
  const own = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, { configurable: true, value });
  undo.unshift(() => (own ? Object.defineProperty(object, name, own) : delete object[name]));
}

function reader(key) {
  const seen = [];
  const element = create(() => {
    const value = useEnvironment(key);
    seen.push(value);
    return html`${value} `;
  });
  return Object.assign(element, { seen });
}

const withAttributes = (attributes, ...children) =>
  nest(Object.assign(div(), attributes), ...children);

describe('the environment', () => {
  it('starts with the browser’s values, by hook and by context', async () => {
    const expected = {
      colorScheme: matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light',
      locale: navigator.language,
      layoutDirection: 'ltr',
      reducedMotion: matchMedia('(prefers-reduced-motion: reduce)').matches,
      displayScale: devicePixelRatio,
      isOnline: navigator.onLine,
      isVisible: !document.hidden,
    };
    const [byHook, byContext] = [{}, {}];
    await mount(() => {
      for (const key of Object.keys(Environment)) {
        byHook[key] = useEnvironment(key);
        byContext[key] = useContext(Environment[key]);
      }
    });
    expect([byHook, byContext]).to.eql([expected, expected]);
  });

  it('follows the colour scheme and the motion preference', async function () {
    if (!isChromium) this.skip(); // Only Chromium can emulate media.
    await emulateMedia({ colorScheme: 'light', reducedMotion: 'no-preference' });
    const page = await place(reader('colorScheme'), reader('reducedMotion'));
    await emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
    await waitUntil(() => textOf(page) === 'dark true', 'no change', { timeout: 5000 });
    await emulateMedia({ colorScheme: 'light', reducedMotion: 'no-preference' });
    await waitUntil(() => textOf(page) === 'light false', 'no change back', { timeout: 5000 });
  });

  it('follows the connection and the visibility, and re-renders only their readers', async () => {
    override(navigator, 'onLine', true);
    override(document, 'visibilityState', 'visible');
    const [online, visible] = [reader('isOnline'), reader('isVisible')];
    await place(online, visible);
    override(navigator, 'onLine', false);
    await act(() => dispatchEvent(new Event('offline')));
    override(navigator, 'onLine', true);
    await act(() => dispatchEvent(new Event('online')));
    override(document, 'visibilityState', 'hidden');
    await act(() => document.dispatchEvent(new Event('visibilitychange')));
    expect([online.seen, visible.seen]).to.eql([
      [true, false, true],
      [true, false],
    ]);
  });

  it('follows the pixel ratio through several changes', async () => {
    const queries = new Map();
    override(window, 'matchMedia', (query) => queries.set(query, new EventTarget()).get(query));
    override(window, 'devicePixelRatio', 1);
    const element = reader('displayScale');
    await place(element);
    for (const ratio of [2, 1.5]) {
      const query = queries.get(`(resolution: ${devicePixelRatio}dppx)`);
      override(window, 'devicePixelRatio', ratio);
      await act(() => query.dispatchEvent(new Event('change')));
    }
    expect(element.seen).to.eql([1, 2, 1.5]);
  });

  it('shares one listener among all readers, and removes it with the last', async () => {
    let listeners = 0;
    for (const [method, change] of [
      ['addEventListener', 1],
      ['removeEventListener', -1],
    ]) {
      override(window, method, (type, ...rest) => {
        if (type === 'offline') listeners += change;
        EventTarget.prototype[method].call(window, type, ...rest);
      });
    }
    const page = await place(reader('isOnline'), reader('isOnline'), reader('isOnline'));
    page.firstChild.remove();
    expect(listeners).to.equal(1);
    page.remove();
    expect(listeners).to.equal(0);
  });

  it('is overridden for a subtree by any provider', async () => {
    const { locale } = Environment;
    const scripted = nest(div(), reader('locale'));
    const handle = provide(scripted, locale, 'fr');
    const page = withAttributes({ lang: 'nl' });
    await place(page);
    await show(
      html`${locale.Provider('de', reader('locale'))}${nest(provider('it', locale), reader('locale'))}${scripted}${reader('locale')}`,
      page,
    );
    await act(() => (page.lang = 'sv'));
    expect(textOf(page)).to.equal('de it fr sv');
    await act(() => handle.dispose());
    await act(() => (page.lang = 'da'));
    expect(textOf(page)).to.equal('de it da da');
  });

  it('names the keys when given another', async () => {
    const errors = captureErrors();
    await mount(() => useEnvironment('toString'));
    expect(errors[0].message).to.match(/useEnvironment.*toString.*colorScheme/);
  });
});

describe('locale and layoutDirection', () => {
  it('come from the nearest attribute, through shadow roots, and follow it', async () => {
    const inner = withAttributes(
      {},
      frame(html`${reader('locale')}${hookScope(() => useEnvironment('layoutDirection'))}`),
    );
    const outer = withAttributes({ lang: 'ar', dir: 'RTL' }, frame(inner));
    await place(outer);
    expect(textOf(outer)).to.equal('ar rtl');
    await act(() => Object.assign(inner, { lang: 'de', dir: 'ltr' }));
    expect(textOf(outer)).to.equal('de ltr');
    await act(() => ['lang', 'dir'].forEach((name) => inner.removeAttribute(name)));
    await act(() => (outer.lang = 'he'));
    expect(textOf(outer)).to.equal('he rtl');
  });

  it('count the element’s own attribute, and leave other readers alone', async () => {
    const [own, other] = [reader('locale'), reader('locale')];
    await place(withAttributes({ lang: 'nl' }, own, other));
    await act(() => (own.lang = 'ja'));
    expect([own.seen, other.seen]).to.eql([['nl', 'ja'], ['nl']]);
  });

  it('follow a move, also into a shadow root', async () => {
    const element = reader('locale');
    const target = withAttributes({ lang: 'fi' });
    await place(withAttributes({ lang: 'nl' }, element), frame(target));
    await act(() => target.append(element));
    await act(() => (target.lang = 'et'));
    expect(element.seen).to.eql(['nl', 'fi', 'et']);
  });

  it('take an empty lang as unknown, and follow the browser’s language', async () => {
    override(navigator, 'language', 'pt');
    const element = reader('locale');
    await place(withAttributes({ lang: 'nl' }, withAttributes({ lang: '' }, element)));
    override(navigator, 'language', 'es');
    await act(() => dispatchEvent(new Event('languagechange')));
    expect(element.seen).to.eql(['pt', 'es']);
  });

  it('skip an invalid dir, and resolve dir="auto" from the text', async () => {
    const readers = [1, 2, 3].map(() => reader('layoutDirection'));
    await place(
      withAttributes({ dir: 'rtl' }, withAttributes({ dir: 'sideways' }, readers[0])),
      withAttributes({ dir: 'auto' }, 'שלום', readers[1]),
      withAttributes({ dir: 'auto' }, 'hello', readers[2]),
    );
    expect(readers.map(({ seen }) => seen)).to.eql([['rtl'], ['rtl'], ['ltr']]);
  });

  it('follow the frame that an element is adopted into', async () => {
    const { contentDocument } = container().appendChild(document.createElement('iframe'));
    const element = reader('locale');
    await place(withAttributes({ lang: 'nl' }, element));
    contentDocument.documentElement.lang = 'ko';
    await act(() => contentDocument.body.append(element));
    await act(() => (contentDocument.documentElement.lang = 'th'));
    expect(element.seen).to.eql(['nl', 'ko', 'th']);
  });

  it('come from the root element in a HookTester', async () => {
    const tester = new HookTester(() => useEnvironment('layoutDirection'));
    undo.push(() => document.documentElement.removeAttribute('dir'));
    await act(() => (document.documentElement.dir = 'rtl'));
    tester.dispose();
    expect(tester.valueHistory).to.eql(['ltr', 'rtl']);
  });
});
