import { expect } from '@open-wc/testing';
import { define, HookElement, html, nothing, svg, useState } from 'hook-element';
import { settled } from 'hook-element/testing';
import { container, defineTag, mount, textOf, uniqueTag } from '../support/elements.js';

async function mountClass(Class) {
  customElements.define(uniqueTag(), Class);
  const element = container().appendChild(new Class());
  await settled();
  return element;
}

describe('define', () => {
  it('registers a HookElement subclass and returns it', () => {
    const tag = uniqueTag();
    const Class = define(tag, () => nothing);
    expect(customElements.get(tag) === Class).to.equal(true);
    expect(new Class() instanceof HookElement).to.equal(true);
    expect(new Class().localName).to.equal(tag);
  });

  it('gives the body the element', async () => {
    let given;
    const element = await mount((host) => void (given = host));
    expect(given === element).to.equal(true);
  });

  it('makes its options the static fields of the class', () => {
    const options = { shadow: false, formAssociated: true, disableHooksRulesAssertion: true };
    expect(define(uniqueTag(), options, () => nothing)).to.include(options);
  });

  it('takes undefined for its options', async () => {
    expect(textOf(await mount(undefined, () => 'shown'))).to.equal('shown');
  });

  it('returns a class that can be extended', async () => {
    const Base = define(uniqueTag(), { properties: { a: { default: 'A' } } }, ({ a }) => a);
    const element = await mountClass(
      class extends Base {
        static properties = { b: { default: 'B' } };
        hookBody() {
          return html`${super.hookBody()}${this.b}`;
        }
      },
    );
    expect(textOf(element)).to.equal('AB');
  });

  it('names the tag that is defined twice, and keeps the first definition', async () => {
    const tag = defineTag(() => 'first');
    expect(() => define(tag, () => 'second')).to.throw(Error, tag);
    const element = container().appendChild(document.createElement(tag));
    await settled();
    expect(textOf(element)).to.equal('first');
  });

  for (const tag of ['nohyphen', 'My-Tag', '1-tag', 'my tag-x', 'font-face', 'a-b>', undefined]) {
    it(`names the invalid tag ${tag}`, () => {
      expect(() => define(tag, () => nothing)).to.throw(String(tag));
    });
  }

  it('asks for a body that is missing, and leaves the tag free', () => {
    const tag = uniqueTag();
    expect(() => define(tag)).to.throw(new RegExp(`${tag}.*function`));
    expect(() => define(tag, { properties: {} })).to.throw(new RegExp(`${tag}.*function`));
    expect(() => define(tag, html`<p></p>`)).to.throw(new RegExp(`${tag}.*function`));
    expect(customElements.get(tag)).to.equal(undefined);
  });

  const invalidDeclarations = {
    'a type that is none': [Date, /String, Number/],
    'a type given as text': ['string', /String, Number/],
    'a type option that is none': [{ type: Map }, /String, Number/],
    null: [null, /String, Number/],
    undefined: [undefined, /String, Number/],
    'a list of types': [[String, Number], /String, Number/],
    'a Boolean that is true by default': [{ type: Boolean, default: true }, /false/],
    'an Array default that all would share': [{ type: Array, default: [] }, /function/],
    'an Object default that all would share': [{ type: Object, default: {} }, /function/],
  };
  for (const [name, [declaration, cure]] of Object.entries(invalidDeclarations)) {
    it(`refuses ${name} as a declaration, naming the tag and the property`, () => {
      const tag = uniqueTag();
      const attempt = () => define(tag, { properties: { odd: declaration } }, () => nothing);
      expect(attempt).to.throw(new RegExp(`${tag}.*odd`));
      expect(attempt).to.throw(cure);
      expect(customElements.get(tag)).to.equal(undefined);
    });
  }

  it('refuses a property that would replace a member of HookElement', () => {
    const properties = { requestUpdate: Function };
    expect(() => defineTag({ properties }, () => nothing)).to.throw('requestUpdate');
  });
});

describe('HookElement', () => {
  it('renders its hookBody, with hooks, into an open shadow root', async () => {
    const element = await mountClass(
      class extends HookElement {
        hookBody() {
          const count = useState(0);
          return html`<button @click=${() => count.value++}>${count.value}</button>`;
        }
      },
    );
    expect(element.renderRoot === element.shadowRoot).to.equal(true);
    element.shadowRoot.querySelector('button').click();
    await settled();
    expect(textOf(element)).to.equal('1');
  });

  it('is empty when hookBody is not overridden', async () => {
    expect(textOf(await mountClass(class extends HookElement {}))).to.equal('');
  });

  it('calls an event listener with the element as this', async () => {
    let receiver;
    function onClick() {
      receiver = this;
    }
    const element = await mount(() => html`<button @click=${onClick}></button>`);
    element.shadowRoot.querySelector('button').click();
    expect(receiver === element).to.equal(true);
  });

  it('renders anything that lit-html can, one after another', async () => {
    const element = await mount({ properties: { content: Object } }, ({ content }) => content);
    const cases = [
      ['<b>text</b>', '<b>text</b>'],
      [0, '0'],
      [null, ''],
      [['a', html`<i>b</i>`], 'ab'],
      [nothing, ''],
      [document.createTextNode('node'), 'node'],
      [html`<svg>${svg`<text>drawn</text>`}</svg>`, 'drawn'],
    ];
    for (const [content, text] of cases) {
      element.content = content;
      await element.updateComplete;
      expect(textOf(element)).to.equal(text);
    }
  });

  it('names the class whose declaration is invalid', () => {
    class Faulty extends HookElement {
      static properties = { open: { type: Boolean, default: true } };
    }
    expect(() => customElements.define(uniqueTag(), Faulty)).to.throw(/Faulty.*open/);
  });

  it('keeps the state of each instance apart', async () => {
    const tag = defineTag((host) => (host.count = useState(0)).value);
    const page = container();
    page.innerHTML = `<${tag}></${tag}><${tag}></${tag}>`;
    await settled();
    page.firstChild.count.value = 7;
    await settled();
    expect(textOf(page)).to.equal('70');
  });

  it('is form-associated only on request', async () => {
    const form = container().appendChild(document.createElement('form'));
    const [associated, plain] = [true, false].map((formAssociated) =>
      document.createElement(defineTag({ formAssociated }, () => nothing)),
    );
    form.append(associated, plain);
    expect([...form.elements].map((field) => field.localName)).to.eql([associated.localName]);
    form.reset();
    expect(await associated.updateComplete).to.equal(true);
  });
});
