// What the pages for people who come from other libraries advise, where no other test shows it.
import { expect } from '@open-wc/testing';
import {
  hookView,
  html,
  ref,
  useEffect,
  useHook,
  useLayoutEffect,
  useState,
  withAnimation,
} from 'hook-element';
import { cache } from 'lit/directives/cache.js';
import { container, mount, textOf } from '../support/elements.js';
import { act } from '../support/show.js';

describe('coming from React', () => {
  it('a stable ref callback focuses its field once', async () => {
    const focus = (field) => field?.focus();
    const element = await mount(() => html`<input ${ref(focus)}><button></button>`);
    const root = element.shadowRoot;
    expect(root.activeElement?.localName).to.equal('input');

    root.querySelector('button').focus();
    await act(() => element.requestUpdate());
    expect(root.activeElement?.localName).to.equal('button');
  });

  it("lit's cache stops a hidden view's effects, and keeps its state and its DOM", async () => {
    const log = [];
    let count;
    const draft = hookView(() => {
      count = useState(0);
      useEffect(() => {
        log.push('start');
        return () => log.push('stop');
      }, []);
      return html`<p>${count.value}</p>`;
    });
    const help = hookView(() => html`help`);
    const element = await mount({ properties: { isAway: Boolean } }, ({ isAway }) =>
      cache(isAway ? help() : draft()),
    );
    const paragraph = element.shadowRoot.querySelector('p');
    await act(() => (count.value = 1));

    await act(() => (element.isAway = true));
    expect([textOf(element), ...log]).to.eql(['help', 'start', 'stop']);
    await act(() => (element.isAway = false));
    expect([textOf(element), ...log]).to.eql(['1', 'start', 'stop', 'start']);
    expect(paragraph.isConnected).to.equal(true);
  });

  it('a part takes its name in a view transition from the page', async function () {
    if (!document.startViewTransition) this.skip();
    container().innerHTML = '<style>::part(knob) { view-transition-name: knob }</style>';
    const element = await mount(() => html`<button part="knob">Flip</button>`);

    const animated = new Set();
    const note = ({ pseudoElement }) => animated.add(pseudoElement);
    document.addEventListener('animationstart', note);
    await withAnimation(() => (element.style.marginLeft = '5rem'));
    document.removeEventListener('animationstart', note);
    expect([...animated]).to.include('::view-transition-new(knob)');
  });
});

describe('coming from SwiftUI Hooks', () => {
  it('a removal disposes layout effects, and then the other hooks, in call order', async () => {
    const log = [];
    const element = await mount(() => {
      useHook({ dispose: () => log.push('hook 1') });
      useEffect(() => () => log.push('effect 2'));
      useLayoutEffect(() => () => log.push('layout 3'));
      useHook({ deferred: true, dispose: () => log.push('hook 4') });
      useLayoutEffect(() => () => log.push('layout 5'));
    });
    element.remove();
    expect(log).to.eql(['layout 3', 'layout 5', 'hook 1', 'effect 2', 'hook 4']);
  });
});
