import { expect } from '@open-wc/testing';
import { define, HookElement, html, useEffect } from 'hook-element';
import { settled } from 'hook-element/testing';
import { container, defineTag, mount, textOf, uniqueTag } from '../support/elements.js';

const create = (properties) => document.createElement(defineTag({ properties }, () => {}));

function register(Class, tag = uniqueTag()) {
  customElements.define(tag, Class);
  return Class;
}

class Stepper extends HookElement {
  static properties = { step: { type: Number, default: 1 } };
  hookBody() {
    return this.step;
  }
}

describe('properties', () => {
  it('are undefined without a default, and a Boolean is false', () => {
    const element = create({ a: String, b: Number, c: Array, d: Object, e: Function, f: Boolean });
    expect([...'abcde'].map((name) => element[name])).to.eql(Array(5).fill(undefined));
    expect(element.f).to.equal(false);
  });

  it('have accessors on the prototype that work before connection', () => {
    const element = create({ step: { type: Number, default: 1 } });
    expect(element.step).to.equal(1);
    element.step = 2;
    expect(element.step).to.equal(2);
    expect(Object.hasOwn(element, 'step')).to.equal(false);
    const { get, set } = Object.getOwnPropertyDescriptor(element.constructor.prototype, 'step');
    expect([typeof get, typeof set]).to.eql(['function', 'function']);
  });

  it('go back to the default for undefined, and for no other falsy value', () => {
    const element = create({ step: { type: Number, default: 1 } });
    for (const value of [0, null, '', false]) {
      element.step = value;
      expect(element.step).to.equal(value);
    }
    element.step = undefined;
    expect(element.step).to.equal(1);
  });

  it('make an Array or Object default once for each element', () => {
    const first = create({
      list: { type: Array, default: () => [] },
      data: { type: Object, default: () => ({}) },
    });
    const second = new first.constructor();
    for (const name of ['list', 'data']) {
      expect(first[name]).to.equal(first[name]);
      expect(first[name]).to.eql(second[name]).and.not.equal(second[name]);
    }
  });

  it("take a Function's default as it is", () => {
    const format = () => 'called';
    expect(create({ format: { type: Function, default: format } }).format).to.equal(format);
  });

  it('render nothing for an Object.is-equal value', async () => {
    const seen = [];
    const properties = { n: { type: Number, default: 0 } };
    const element = await mount({ properties }, ({ n }) => void seen.push(n));
    for (const value of [0, undefined, -0, NaN, NaN]) {
      element.n = value;
      await settled();
    }
    expect(seen).to.eql([0, -0, NaN]);
  });

  it('ask hasChanged, with the new value first, and store the value either way', async () => {
    const properties = { n: { type: Number, default: 5, hasChanged: (next, old) => next > old } };
    const element = await mount({ properties }, ({ n }) => n);
    element.n = 3;
    await settled();
    expect([element.n, textOf(element)]).to.eql([3, '5']);
    element.n = 4;
    await settled();
    expect(textOf(element)).to.equal('4');
  });

  it('leave what is undeclared alone', async () => {
    let renders = 0;
    const element = await mount({ properties: { step: Number } }, () => void renders++);
    element.other = 1;
    element.setAttribute('another', '2');
    await settled();
    expect(renders).to.equal(1);
    expect(Object.getOwnPropertyDescriptor(element, 'other').value).to.equal(1);
    expect('another' in element).to.equal(false);
  });

  it('may take the name of a built-in property', async () => {
    const element = await mount({ properties: { title: String } }, ({ title }) => title);
    element.title = 'mine';
    await settled();
    expect(textOf(element)).to.equal('mine');
  });

  it('can be written in a constructor, and reflect later', async () => {
    const tag = uniqueTag();
    class Preset extends Stepper {
      static properties = { step: { type: Number, reflect: true } };
      constructor() {
        super();
        this.step = 4;
      }
    }
    register(Preset, tag);
    const element = container().appendChild(document.createElement(tag));
    await settled();
    expect([textOf(element), element.getAttribute('step')]).to.eql(['4', '4']);
  });

  it('keep an accessor that the class wrote, and make it reactive', async () => {
    class Clamped extends Stepper {
      static properties = { step: Number };
      #step = 0;
      get step() {
        return this.#step;
      }
      set step(value) {
        this.#step = Math.min(value, 10);
      }
    }
    const element = container().appendChild(new (register(Clamped))());
    await settled();
    element.step = 99;
    await settled();
    expect(textOf(element)).to.equal('10');
    element.setAttribute('step', '3');
    await settled();
    expect(textOf(element)).to.equal('3');
  });

  it('can be declared by a static getter', async () => {
    class Old extends Stepper {
      static get properties() {
        return { label: String };
      }
    }
    const element = new (register(class extends Old {}))();
    element.setAttribute('label', 'a');
    element.setAttribute('step', '2');
    expect([element.label, element.step]).to.eql(['a', 2]);
  });
});

describe('a subclass', () => {
  it('inherits and extends the properties, and leaves its parent as it was', () => {
    const Parent = register(class extends Stepper {});
    const Child = register(
      class extends Parent {
        static properties = { label: String };
      },
    );
    expect(Child.observedAttributes).to.have.members(['step', 'label']);
    expect(new Child().step).to.equal(1);
    expect(Parent.observedAttributes).to.eql(['step']);
    expect('label' in new Parent()).to.equal(false);
  });

  it('can declare a property anew', async () => {
    class Worded extends Stepper {
      static properties = { step: { default: 'one' } };
    }
    const element = container().appendChild(new (register(Worded))());
    expect(element.step).to.equal('one');
    element.setAttribute('step', 'two');
    await settled();
    expect(textOf(element)).to.equal('two');
  });
});

describe('upgrades and class fields', () => {
  const withField = () =>
    class extends Stepper {
      step = 2;
    };
  const withConstructor = () =>
    class extends Stepper {
      constructor() {
        super();
        this.step = 2;
      }
    };

  function undefinedElement({ attribute, early }) {
    const element = document.createElement(uniqueTag());
    if (attribute) element.setAttribute('step', attribute);
    if (early) element.step = early;
    return element;
  }

  async function expectReactive(element, shown) {
    await settled();
    expect([element.step, textOf(element)]).to.eql([shown, `${shown}`]);
    element.step = 8;
    await settled();
    expect(textOf(element)).to.equal('8');
    element.setAttribute('step', '9');
    await settled();
    expect(textOf(element)).to.equal('9');
  }

  const contests = [
    ['nothing else is set', {}, 2],
    ['an attribute wins', { attribute: '3' }, 3],
    ['an early property wins', { early: 4 }, 4],
    ['an early property beats an attribute too', { attribute: '3', early: 4 }, 4],
  ];
  for (const [source, makeClass] of [
    ['a class field', withField],
    ['a constructor', withConstructor],
  ]) {
    describe(`with a value from ${source}`, () => {
      for (const [name, given, shown] of contests) {
        it(`stays reactive when ${name}`, async () => {
          const element = container().appendChild(undefinedElement(given));
          register(makeClass(), element.localName);
          await expectReactive(element, shown);
        });
      }

      it('keeps a write made between construction and connection', async () => {
        const element = new (register(makeClass()))();
        element.step = 5;
        await expectReactive(container().appendChild(element), 5);
      });

      it('keeps a write made between an upgrade and connection', async () => {
        const element = undefinedElement({ early: 4 });
        register(makeClass(), element.localName);
        customElements.upgrade(element);
        // Until the script that upgrades it ends, a write cannot be told from the class field.
        if (makeClass === withField) await Promise.resolve();
        element.step = 5;
        await expectReactive(container().appendChild(element), 5);
      });

      it('keeps an early value through an upgrade outside the page', async () => {
        const element = undefinedElement({ early: 4 });
        register(makeClass(), element.localName);
        customElements.upgrade(element);
        await expectReactive(container().appendChild(element), 4);
      });
    });
  }

  it('reflects an early value over the attribute that it beat', async () => {
    const element = container().appendChild(undefinedElement({ attribute: '3', early: 4 }));
    const properties = { step: { type: Number, reflect: true } };
    define(element.localName, { properties }, ({ step }) => step);
    await settled();
    expect(element.getAttribute('step')).to.equal('4');
  });

  it("keeps what a parent's template gave a child that is defined later", async () => {
    const parent = await mount(
      { properties: { n: { type: Number, default: 4 } } },
      ({ n }) => html`<properties-late-child .step=${n}></properties-late-child>`,
    );
    register(withField(), 'properties-late-child');
    await settled();
    expect(textOf(parent)).to.equal('4');
    parent.n = 5;
    await settled();
    expect(textOf(parent)).to.equal('5');
  });

  it('renders an element that an effect defines', async () => {
    const late = container().appendChild(undefinedElement({ early: 4 }));
    await mount(() => useEffect(() => void register(withField(), late.localName), []));
    expect(textOf(late)).to.equal('4');
  });

  it('starts a clone from the attributes alone', async () => {
    const element = container().appendChild(new (register(withField()))());
    element.setAttribute('step', '3');
    element.step = 6;
    await settled();
    await expectReactive(container().appendChild(element.cloneNode(true)), 3);
  });
});
