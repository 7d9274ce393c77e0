import { expect } from '@open-wc/testing';
import { css, define, html } from 'hook-element';
import { settled } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { container, defineTag, mount, textOf, uniqueTag } from '../support/elements.js';
import { otherDocument } from './other-document.js';

const RED = 'rgb(255, 0, 0)';
const BLUE = 'rgb(0, 0, 255)';
const red = () => css`p.styled { color: rgb(255, 0, 0); }`;
const paragraph = () => html`<p class="styled">text</p>`;

function colorOf(element) {
  const shown = element.renderRoot.querySelector('p');
  return element.ownerDocument.defaultView.getComputedStyle(shown).color;
}

function blueSheet() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('p.styled { color: blue; }');
  return sheet;
}

describe('shadow', () => {
  it('is open for true', async () => {
    expect((await mount({ shadow: true }, paragraph)).shadowRoot.mode).to.equal('open');
  });

  it('lays its options over an open mode', async () => {
    const { shadowRoot } = await mount({ shadow: { delegatesFocus: true } }, paragraph);
    expect([shadowRoot.mode, shadowRoot.delegatesFocus]).to.eql(['open', true]);
  });

  it('can be closed, with styles', async () => {
    const element = await mount({ shadow: { mode: 'closed' }, styles: red() }, paragraph);
    expect(element.shadowRoot === null).to.equal(true);
    expect(colorOf(element)).to.equal(RED);
  });

  it('renders into the element for false, beside its children', async () => {
    const tag = defineTag({ shadow: false }, paragraph);
    const page = container();
    page.innerHTML = `<${tag}>own </${tag}>`;
    await settled();
    const element = page.firstChild;
    expect([element.shadowRoot === null, element.renderRoot === element]).to.eql([true, true]);
    expect(element.textContent).to.equal('own text');
  });

  it('clones a clonable root without doubling its content', async () => {
    const element = await mount({ shadow: { clonable: true }, styles: red() }, paragraph);
    const clone = container().appendChild(element.cloneNode(true));
    await settled();
    expect([textOf(clone), colorOf(clone)]).to.eql(['text', RED]);
  });
});

describe('a declarative shadow root', () => {
  function serve(tag, mode) {
    const page = container();
    page.setHTMLUnsafe(
      `<${tag}><template shadowrootmode="${mode}"><p>text</p></template></${tag}>`,
    );
    return page.firstChild;
  }

  for (const mode of ['open', 'closed']) {
    for (const when of ['before', 'after']) {
      it(`is taken over when it is ${mode} and the tag is defined ${when}`, async () => {
        const tag = uniqueTag();
        const register = () => define(tag, { shadow: { mode }, styles: red() }, paragraph);
        if (when === 'before') register();
        const element = serve(tag, mode);
        if (when === 'after') register();
        await settled();
        expect(element.renderRoot.textContent).to.equal('text');
        expect(colorOf(element)).to.equal(RED);
      });
    }
  }

  it('keeps its content if the first body throws', async () => {
    const errors = captureErrors();
    const element = serve(uniqueTag(), 'open');
    define(element.localName, () => {
      throw new Error('first');
    });
    await settled();
    expect(errors).to.have.length(1);
    expect(textOf(element)).to.equal('text');
  });
});

describe('styles', () => {
  it('become one sheet that all instances share', async () => {
    const first = await mount({ styles: red() }, paragraph);
    const second = container().appendChild(new first.constructor());
    await settled();
    expect([colorOf(first), colorOf(second)]).to.eql([RED, RED]);
    const [a, b] = [first, second].map(({ shadowRoot }) => shadowRoot.adoptedStyleSheets);
    expect([a.length, b.length, a[0] === b[0]]).to.eql([1, 1, true]);
  });

  it('may be a CSSStyleSheet, which stays live', async () => {
    const sheet = blueSheet();
    const element = await mount({ styles: sheet }, paragraph);
    expect(colorOf(element)).to.equal(BLUE);
    sheet.replaceSync('p { color: red; }');
    expect(colorOf(element)).to.equal(RED);
  });

  it('may be nested arrays, where the last place of a sheet counts', async () => {
    const shared = red();
    expect(colorOf(await mount({ styles: [shared, [[blueSheet()]]] }, paragraph))).to.equal(BLUE);
    expect(colorOf(await mount({ styles: [shared, blueSheet(), [shared]] }, paragraph))).to.equal(
      RED,
    );
  });

  it('are not added again by a return', async () => {
    const element = await mount({ styles: red() }, paragraph);
    element.remove();
    container().append(element);
    expect(element.shadowRoot.adoptedStyleSheets.length).to.equal(1);
  });

  it('survive adoption into another document, and back', async () => {
    const first = await mount({ styles: [blueSheet(), red()] }, paragraph);
    const second = await mount({ styles: first.constructor.styles }, paragraph);
    (await otherDocument()).body.append(first, second);
    await settled();
    expect([colorOf(first), colorOf(second)]).to.eql([RED, RED]);
    const [a, b] = [first, second].map(({ shadowRoot }) => shadowRoot.adoptedStyleSheets);
    expect(a[1] === b[1]).to.equal(true);
    container().append(first);
    await settled();
    expect(colorOf(first)).to.equal(RED);
    expect(first.shadowRoot.adoptedStyleSheets.length).to.equal(2);
  });

  it('survive a stay in a document without a window', async () => {
    const element = await mount({ styles: red() }, paragraph);
    document.implementation.createHTMLDocument().body.append(element);
    await settled();
    container().append(element);
    await settled();
    expect(colorOf(element)).to.equal(RED);
  });

  it('go once to the root that holds the element, with shadow: false', async () => {
    const tag = defineTag({ shadow: false, styles: red() }, paragraph);
    const [root, nextRoot] = [0, 1].map(() => container().attachShadow({ mode: 'open' }));
    root.adoptedStyleSheets = [new CSSStyleSheet()];
    root.innerHTML = `<${tag}></${tag}><${tag}></${tag}>`;
    await settled();
    expect(root.adoptedStyleSheets.length).to.equal(2);
    expect(colorOf(root.lastChild)).to.equal(RED);
    expect(document.adoptedStyleSheets.length).to.equal(0);
    expect(colorOf(nextRoot.appendChild(root.lastChild))).to.equal(RED);
  });

  it('go to the document that holds the element, with shadow: false', async () => {
    const page = await otherDocument();
    const tag = defineTag({ shadow: false, styles: red() }, paragraph);
    page.body.append(document.createElement(tag), document.createElement(tag));
    await settled();
    expect(page.adoptedStyleSheets.length).to.equal(1);
    expect(colorOf(page.body.lastChild)).to.equal(RED);
  });

  for (const styles of ['p { color: red; }', [undefined]]) {
    it(`name the element when they are ${JSON.stringify(styles)}, and it still renders`, async () => {
      const errors = captureErrors();
      const element = await mount({ styles }, paragraph);
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.include(element.localName).and.include('css');
      expect(textOf(element)).to.equal('text');
    });
  }
});
