import { expect } from '@open-wc/testing';
import { css, HookElement, hookView, html, repeat, useEvent, useFormControl } from 'hook-element';
import { settled } from 'hook-element/testing';
import { LitElement } from 'lit';
import { captureWarnings } from '../support/capture.js';
import { container, defineTag, mount, textOf, uniqueTag } from '../support/elements.js';
import { act, create, nest, place } from '../support/show.js';
import { otherDocument } from './other-document.js';

function register(Class) {
  customElements.define(uniqueTag(), Class);
  return Class;
}

/** Runs `scenario` on a LitElement and on a HookElement, and expects `expected` of both. */
async function expectOfBoth(scenario, expected) {
  expect([await scenario(LitElement), await scenario(HookElement)]).to.eql([expected, expected]);
}

describe('as in Lit', () => {
  const meter = (Base) =>
    register(
      class extends Base {
        static get properties() {
          return { level: { type: Number, reflect: true } };
        }
        #level = 0;
        updates = 0;
        get level() {
          return this.#level;
        }
        set level(value) {
          this.#level = Math.min(value, 10);
        }
        stepUp() {
          this.#level++;
        }
      },
    );

  async function levelsAndUpdates(Class, ...steps) {
    const element = container().appendChild(new Class());
    await element.updateComplete;
    element.addController({ hostUpdated: () => element.updates++ });
    for (const step of steps) {
      step(element);
      await element.updateComplete;
    }
    return [element.getAttribute('level'), element.updates];
  }
  const setLevel = (level) => (element) => (element.level = level);

  it('the value of a written getter is what is reflected and compared', async () => {
    await expectOfBoth(
      (Base) => levelsAndUpdates(meter(Base), setLevel(99), setLevel(50)),
      ['10', 1],
    );
    const stepUp = (element) => element.stepUp();
    await expectOfBoth(
      (Base) => levelsAndUpdates(meter(Base), setLevel(3), stepUp, setLevel(3)),
      ['3', 2],
    );
  });

  it('a subclass keeps the written accessor of a property from a static getter', async () => {
    await expectOfBoth(
      (Base) => levelsAndUpdates(register(class extends meter(Base) {}), setLevel(99)),
      ['10', 1],
    );
  });

  it('a controller that is added in an update takes part in it', async () => {
    await expectOfBoth(
      async (Base) => {
        const log = [];
        const inner = {
          hostUpdate: () => log.push('update'),
          hostUpdated: () => log.push('updated'),
        };
        const element = new (register(class extends Base {}))();
        element.addController({ hostUpdate: () => element.addController(inner) });
        await container().appendChild(element).updateComplete;
        return log;
      },
      ['update', 'updated'],
    );
  });

  it('a shorthand with a variable survives adoption', async () => {
    const styles = css`p { --line: red; border: 3px solid var(--line); border-top: none; }`;
    const element = await mount({ styles }, () => html`<p></p>`);
    const page = await otherDocument();
    await act(() => page.body.append(element));
    expect(
      page.defaultView.getComputedStyle(element.shadowRoot.firstElementChild).borderLeftWidth,
    ).to.equal('3px');
  });

  it('styles become style elements, once, in a root that adopts no sheets', async () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('p { order: 2; }');
    const element = create({ styles: [css`p { z-index: 1; }`, sheet] }, () => html`<p></p>`);
    Object.defineProperty(element.shadowRoot, 'adoptedStyleSheets', { value: undefined });
    await place(element);
    await place(element);
    const { zIndex, order } = getComputedStyle(element.shadowRoot.querySelector('p'));
    expect([zIndex, order, element.shadowRoot.querySelectorAll('style').length]).to.eql([
      '1',
      '2',
      2,
    ]);
  });
});

describe('styles from a static getter', () => {
  it('are read once, at the first connection', async () => {
    let reads = 0;
    const Badge = register(
      class extends HookElement {
        static shadow = false;
        static get styles() {
          return css`p { order: ${++reads}; }`;
        }
      },
    );
    const badges = [new Badge(), new Badge()];
    expect(reads).to.equal(0);
    const root = nest(container().attachShadow({ mode: 'open' }), ...badges);
    expect([reads, root.adoptedStyleSheets.length]).to.eql([1, 1]);
  });
});

describe('an element without a shadow root', () => {
  const options = { shadow: false, properties: { isBold: Boolean } };
  const body = ({ isBold }) => (isBold ? html`<b>own</b>` : html`<i>own</i>`);

  async function withChildren(tag = defineTag(options, body)) {
    const element = nest(document.createElement(tag), '(');
    await place(element);
    return nest(element, ')');
  }

  it('keeps the children that the page wrote, before and after its content', async () => {
    const element = await withChildren();
    await act(() => (element.isBold = true));
    expect(textOf(element)).to.equal('(own)');
  });

  it('shows its content once in a clone, and in a clone of that', async () => {
    let element = await withChildren();
    for (const isBold of [true, false]) {
      element = Object.assign(element.cloneNode(true), { isBold });
      await place(element);
      expect([textOf(element), !!element.querySelector('b')]).to.eql(['(own)', isBold]);
    }
  });

  it('shows it once in a copy of its markup, with others inside', async () => {
    const inner = await withChildren();
    const outer = await withChildren(
      defineTag({ shadow: false }, () => [inner.cloneNode(true), '!']),
    );
    const page = container();
    page.innerHTML = outer.outerHTML;
    await settled();
    expect(textOf(page)).to.equal('((own)!)');
  });
});

describe('a scoped registry', () => {
  it('makes the elements of the templates, in views and lists too', async function () {
    if (!('customElementRegistry' in ShadowRoot.prototype)) this.skip();
    const customElementRegistry = new CustomElementRegistry();
    customElementRegistry.define(
      'scoped-part',
      class extends HookElement {
        hookBody() {
          return 'part';
        }
      },
    );
    const part = () => html`<scoped-part></scoped-part>`;
    const view = hookView(part);
    const element = await mount(
      { shadow: { customElementRegistry } },
      () => html`${part()} ${view()} ${repeat([1], view)}`,
    );
    expect(textOf(element)).to.equal('part part part');
  });
});

describe('a property with the name of a member of every element', () => {
  const names = [HookElement, HTMLElement, Element, Node, EventTarget]
    .flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
    .filter((name) => !/^(on|aria|[A-Z])/.test(name));

  it('either works or is refused by name', async () => {
    captureWarnings();
    const faults = [];
    for (const name of names) {
      const properties = { [name]: { attribute: 'data-x', reflect: true } };
      let element, fire;
      try {
        element = create({ formAssociated: true, styles: css``, properties }, (host) => {
          useFormControl({ value: host[name], submitOnEnter: true });
          fire = useEvent('change');
          return host[name];
        });
      } catch (error) {
        if (!error.message.includes(`"${name}"`)) faults.push(name);
        continue;
      }
      element.setAttribute('name', 'a');
      element.setAttribute('data-x', 'first');
      const form = nest(document.createElement('form'), element);
      await place(form);
      form.reset();
      element[name] = 'second';
      fire();
      const seen = [
        element.renderRoot.textContent,
        element.getAttribute('data-x'),
        new FormData(form).get('a'),
      ];
      if (seen.some((text) => text !== 'second')) faults.push(name);
      form.remove();
    }
    expect(faults).to.eql([]);
  });

  it('may be matches, with a value from before the upgrade', async () => {
    const element = Object.assign(document.createElement(uniqueTag()), { matches: 'early' });
    await place(element);
    customElements.define(
      element.localName,
      class extends HookElement {
        static properties = { matches: String };
        constructor() {
          super();
          this.matches = 'constructor';
        }
      },
    );
    expect(element.matches).to.equal('early');
  });
});
