import { expect } from '@open-wc/testing';
import { html, keyed, nothing, ref, useRef } from 'hook-element';
import { useDocumentTitle, useIntersectionObserver } from 'hook-element/recipes';
import { mount } from '../support/elements.js';
import { mountHook, putBack, testHook, until } from './helpers.js';

describe('useIntersectionObserver', () => {
  /** A 50 px box, with a target 100 px down in it. */
  const mountScroller = () =>
    mount({ properties: { margin: String, item: { default: 'first' } } }, (host) => {
      const [root, target] = [useRef(), useRef()];
      const options = { root, rootMargin: host.margin, threshold: [0, 1] };
      host.entry = useIntersectionObserver(target, options);
      const item = html`<p ${ref(target)} style="margin: 100px 0">${host.item}</p>`;
      return html`<div ${ref(root)} style="height: 50px; overflow: auto">
        ${host.item ? keyed(host.item, item) : nothing}
      </div>`;
    });

  it('gives the latest entry, and does not start again for inline options', async () => {
    const element = await mountScroller();
    await until(() => element.entry);
    const first = element.entry;
    element.requestUpdate();
    await element.updateComplete;
    await element.updateComplete;
    expect([element.entry === first, first.isIntersecting]).to.eql([true, false]);
    element.shadowRoot.querySelector('div').scrollTop = 90;
    await until(() => element.entry.isIntersecting);
  });

  it('follows its options', async () => {
    const element = await mountScroller();
    await until(() => element.entry);
    element.margin = '200px';
    await until(() => element.entry?.isIntersecting);
  });

  it('follows the ref, and has no entry while that is empty', async () => {
    const element = await mountScroller();
    await until(() => element.entry);
    element.item = 'second';
    await until(() => element.entry?.target.textContent === 'second');
    element.item = '';
    await until(() => !element.entry);
  });

  it('observes afresh after a return', async () => {
    const element = await mountScroller();
    await until(() => element.entry);
    const first = element.entry;
    element.remove();
    await putBack(element);
    await until(() => element.entry && element.entry !== first);
  });

  it('takes an element, and no options', async () => {
    const tester = testHook(useIntersectionObserver, document.documentElement);
    await until(() => tester.value?.target === document.documentElement);
  });
});

describe('useDocumentTitle', () => {
  beforeEach(() => (document.title = 'Original'));

  it('follows the title, restores the original on removal, and sets it again on return', async () => {
    const element = await mountHook(useDocumentTitle, 'First');
    expect(document.title).to.equal('First');
    element.input = 'Second';
    await element.updateComplete;
    expect(document.title).to.equal('Second');
    element.remove();
    expect(document.title).to.equal('Original');
    await putBack(element);
    expect(document.title).to.equal('Second');
  });

  it('shows the last to start, and then the current title of the one before', () => {
    const [page, dialog] = ['Page', 'Dialog'].map((title) => testHook(useDocumentTitle, title));
    page.update('Page (1)');
    expect(document.title).to.equal('Dialog');
    dialog.dispose();
    expect(document.title).to.equal('Page (1)');
  });

  it('restores the original whichever leaves first', () => {
    const [page, dialog] = ['Page', 'Dialog'].map((title) => testHook(useDocumentTitle, title));
    page.dispose();
    expect(document.title).to.equal('Dialog');
    dialog.dispose();
    expect(document.title).to.equal('Original');
  });
});
