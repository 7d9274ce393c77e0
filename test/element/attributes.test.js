import { expect } from '@open-wc/testing';
import { settled } from 'hook-element/testing';
import { captureErrors, captureWarnings } from '../support/capture.js';
import { container, defineTag, mount, textOf } from '../support/elements.js';

const mountWith = (properties) => mount({ properties }, () => {});
const attributesOf = (element) =>
  Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));

describe('reading attributes', () => {
  it('has the parsed attributes in the first render', async () => {
    const seen = [];
    const tag = defineTag({ properties: { step: Number } }, ({ step }) => void seen.push(step));
    container().innerHTML = `<${tag} step="5"></${tag}>`;
    await settled();
    expect(seen).to.eql([5]);
  });

  it('renders again when an attribute changes', async () => {
    const element = await mount({ properties: { name: String } }, ({ name }) => name);
    element.setAttribute('name', 'Ada');
    await settled();
    expect(textOf(element)).to.equal('Ada');
  });

  for (const [name, attribute] of [
    ['maxItems', 'max-items'],
    ['maxItems', 'maxitems'],
    ['imageURL', 'image-url'],
    ['innerHTMLText', 'inner-html-text'],
    ['line2Text', 'line2-text'],
  ]) {
    it(`${name} listens to ${attribute}`, async () => {
      const element = await mountWith({ [name]: Number });
      element.setAttribute(attribute, '3');
      expect(element[name]).to.equal(3);
    });
  }

  it('falls back on the other spelling when one is removed', async () => {
    const element = await mountWith({ maxItems: Number });
    element.setAttribute('maxitems', '1');
    element.setAttribute('max-items', '2');
    element.removeAttribute('max-items');
    expect(element.maxItems).to.equal(1);
  });

  it('listens only to the attribute that the option names', async () => {
    const element = await mountWith({ maxItems: { type: Number, attribute: 'Limit' } });
    element.setAttribute('limit', '1');
    element.setAttribute('max-items', '2');
    expect(element.maxItems).to.equal(1);
  });

  it('has no attribute for a Function, or with attribute: false', async () => {
    const element = await mountWith({ pick: Function, data: { attribute: false } });
    element.setAttribute('pick', '() => 1');
    element.setAttribute('data', 'text');
    expect([element.pick, element.data]).to.eql([undefined, undefined]);
    expect(element.constructor.observedAttributes).to.eql([]);
  });

  const readable = [
    [String, ' spaced ', ' spaced '],
    [String, '', ''],
    [undefined, '12', '12'],
    [Boolean, '', true],
    [Boolean, 'no', true],
    [Number, '0', 0],
    [Number, ' \t-1.5\n', -1.5],
    [Number, '1e3', 1000],
    [Number, '0x10', 16],
    [Number, 'Infinity', Infinity],
    [Array, '[1, {"a": null}]', [1, { a: null }]],
    [Object, '{"a": [1]}', { a: [1] }],
    [Object, '{"constructor": 1}', { constructor: 1 }],
  ];
  for (const [type, text, value] of readable) {
    it(`reads ${JSON.stringify(text)} as a ${type?.name ?? 'property without a type'}`, async () => {
      const warnings = captureWarnings();
      const element = await mountWith({ data: { type } });
      element.setAttribute('data', text);
      expect(JSON.stringify(element.data)).to.equal(JSON.stringify(value));
      expect(typeof element.data).to.equal(typeof value);
      expect(warnings).to.eql([]);
    });
  }

  const defaults = new Map([
    [Number, [7, '1']],
    [Array, [() => ['default'], '[1]']],
    [Object, [() => ({ is: 'default' }), '{"a":1}']],
  ]);
  const unreadable = [
    ...['', '  ', 'five', '5px', 'NaN'].map((text) => [Number, text]),
    ...['', '[1,', '{"a":1}', 'null', '3', '"text"'].map((text) => [Array, text]),
    ...['', '{a:1}', '[1]', 'null', 'true'].map((text) => [Object, text]),
  ];
  for (const [type, text] of unreadable) {
    it(`restores the default and warns once for ${type.name} '${text}'`, async () => {
      const [warnings, errors] = [captureWarnings(), captureErrors()];
      const [initial, goodText] = defaults.get(type);
      const element = await mountWith({ someData: { type, default: initial } });
      element.setAttribute('some-data', goodText);
      element.setAttribute('some-data', text);
      await settled();
      expect(element.someData).to.eql(type === Number ? initial : initial());
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(element.localName).and.include('some-data').and.include(text);
      expect(errors).to.eql([]);
    });
  }

  it('restores the default when the attribute is removed', async () => {
    const element = await mountWith({ size: { default: 'm' }, open: Boolean, step: Number });
    for (const name of ['size', 'open', 'step']) {
      element.setAttribute(name, '1');
      element.removeAttribute(name);
    }
    expect([element.size, element.open, element.step]).to.eql(['m', false, undefined]);
  });

  it('keeps a __proto__ key in JSON as data, also when it is reflected', async () => {
    const text = '{"__proto__":{"polluted":true},"inner":{"__proto__":{"polluted":true}}}';
    const element = await mountWith({ data: { type: Object, reflect: true } });
    element.setAttribute('data', text);
    const { data } = element;
    expect(Object.keys(data)).to.eql(['__proto__', 'inner']);
    for (const object of [data, data.inner, element, {}])
      expect(object.polluted).to.equal(undefined);
    element.removeAttribute('data');
    element.data = data;
    await settled();
    expect(element.getAttribute('data')).to.equal(text);
  });
});

describe('converters', () => {
  it('reads with a function, which is given the text and the type', async () => {
    const converter = (text, type) => [type.name, ...text.split(',')];
    const element = await mountWith({ tags: { type: Array, converter } });
    element.setAttribute('tags', 'a,b');
    expect(element.tags).to.eql(['Array', 'a', 'b']);
  });

  it('reads and reflects with an object', async () => {
    const converter = {
      fromAttribute: (text) => text.split(' '),
      toAttribute: (tags) => (tags.length ? tags.join(' ') : null),
    };
    const element = await mountWith({ tags: { converter, reflect: true } });
    element.setAttribute('tags', 'a b');
    expect(element.tags).to.eql(['a', 'b']);
    element.tags = ['c', 'd'];
    await settled();
    expect(attributesOf(element)).to.eql({ tags: 'c d' });
    element.tags = [];
    await settled();
    expect(attributesOf(element)).to.eql({});
    expect(element.tags).to.eql([]);
  });

  it("uses the type's way for the direction that a converter lacks", async () => {
    const element = await mountWith({ n: { type: Number, converter: { toAttribute: String } } });
    element.setAttribute('n', '4');
    expect(element.n).to.equal(4);
  });

  it('treats a converter that throws as an unreadable value', async () => {
    const warnings = captureWarnings();
    const element = await mountWith({ big: { converter: BigInt, default: 1n } });
    element.setAttribute('big', 'many');
    expect(element.big === 1n).to.equal(true);
    expect(warnings).to.have.length(1);
  });
});

describe('reflection', () => {
  it('writes each type, by the time the update is complete', async () => {
    const types = { maxItems: Number, text: String, open: Boolean, list: Array, data: Object };
    const element = await mountWith(
      Object.fromEntries(
        Object.entries(types).map(([key, type]) => [key, { type, reflect: true }]),
      ),
    );
    Object.assign(element, { maxItems: 0, text: '', open: true, list: [1], data: { a: 1 } });
    await element.updateComplete;
    expect(attributesOf(element)).to.eql({
      'max-items': '0',
      text: '',
      open: '',
      list: '[1]',
      data: '{"a":1}',
    });
    Object.assign(element, { maxItems: undefined, text: null, open: false, list: null });
    await element.updateComplete;
    expect(attributesOf(element)).to.eql({ data: '{"a":1}' });
    expect([element.text, element.list]).to.eql([null, null]);
  });

  it('is off unless asked for', async () => {
    const element = await mountWith({ step: Number });
    element.step = 2;
    await settled();
    expect(attributesOf(element)).to.eql({});
  });

  it('never writes a default', async () => {
    const element = await mountWith({ size: { default: 'm', reflect: true } });
    expect(attributesOf(element)).to.eql({});
    element.size = 'l';
    await settled();
    element.size = undefined;
    await settled();
    expect(attributesOf(element)).to.eql({});
    expect(element.size).to.equal('m');
  });

  it('keeps the assigned object and renders once', async () => {
    let renders = 0;
    const properties = { data: { type: Object, reflect: true } };
    const element = await mount({ properties }, () => void renders++);
    const data = (element.data = { a: 1 });
    await settled();
    expect(element.data).to.equal(data);
    expect(renders).to.equal(2);
  });

  it('leaves an attribute as its author wrote it, readable or not', async () => {
    captureWarnings();
    const element = await mountWith({ step: { type: Number, reflect: true, default: 1 } });
    for (const text of [' 05 ', 'five']) {
      element.setAttribute('step', text);
      await settled();
      expect(attributesOf(element)).to.eql({ step: text });
    }
  });

  it('lets the later of a property write and an attribute write win', async () => {
    const element = await mountWith({ step: { type: Number, reflect: true } });
    element.step = 1;
    element.setAttribute('step', '2');
    await settled();
    expect([element.step, element.getAttribute('step')]).to.eql([2, '2']);
    element.setAttribute('step', '3');
    element.step = 4;
    await settled();
    expect([element.step, element.getAttribute('step')]).to.eql([4, '4']);
  });

  it('leaves no other spelling behind that holds an old value', async () => {
    const element = await mountWith({ isOpen: { type: Boolean, reflect: true } });
    element.setAttribute('isopen', '');
    element.isOpen = false;
    await settled();
    expect(attributesOf(element)).to.eql({});
    expect(element.isOpen).to.equal(false);
  });

  it('reports a value that cannot be written, and still renders and reflects the rest', async () => {
    const errors = captureErrors();
    const properties = { data: { type: Object, reflect: true }, name: { reflect: true } };
    const element = await mount({ properties }, ({ name }) => name);
    const cyclic = {};
    Object.assign(element, { data: Object.assign(cyclic, { cyclic }), name: 'Ada' });
    await settled();
    expect(errors).to.have.length(1);
    expect(attributesOf(element)).to.eql({ name: 'Ada' });
    expect(textOf(element)).to.equal('Ada');
    element.setAttribute('data', '{}');
    expect(element.data).to.eql({});
  });
});
