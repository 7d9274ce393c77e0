// src/hydrate/lit-internals.ts leans on these. A failure here names what a new lit has changed.
import { expect } from '@open-wc/testing';
import { _$LH, html, render } from 'lit/html.js';

const pick = (minified, readable) => (_$LH._marker ? readable : minified);

describe("lit's private members that hydration and the server use", () => {
  const result = html`<p a="x${1}" ${undefined}>${2}</p>`;
  const part = render(result, document.createElement('div'));
  const instance = part[pick('_$AH', '_$committedValue')];
  const partsOf = () => instance[pick('_$AV', '_$parts')];

  it('_marker, _getTemplateHtml and the suffix of a bound attribute', () => {
    const marker = _$LH[pick('P', '_marker')];
    const [markup, names] = _$LH[pick('L', '_getTemplateHtml')](result.strings, 1);
    expect(`${markup}`).to.equal(`<p a$lit$="x${marker}" ${marker}1><?${marker}></p>`);
    expect(names).to.deep.equal(['a']);
  });

  it('_ChildPart, _TemplateInstance, _$parts and _ElementPart', () => {
    expect(part instanceof _$LH[pick('I', '_ChildPart')]).to.equal(true);
    expect(instance instanceof _$LH[pick('R', '_TemplateInstance')]).to.equal(true);
    expect(partsOf()[1] instanceof _$LH[pick('F', '_ElementPart')]).to.equal(true);
  });

  it("_$getTemplate, and a template's el and parts", () => {
    const { el, parts } = part[pick('_$AC', '_$getTemplate')](result);
    expect(el.localName).to.equal('template');
    expect(parts.map(({ type, index }) => [type, index])).to.deep.equal([
      [1, 0],
      [6, 0],
      [2, 1],
    ]);
    expect([
      parts[0].name,
      parts[0].strings,
      parts[0].ctor === partsOf()[0].constructor,
    ]).to.deep.equal(['a', ['x', ''], true]);
  });

  it('_$setValue, which for an attribute can skip its commit', () => {
    const [attribute] = partsOf();
    attribute[pick('_$AI', '_$setValue')]([3], attribute, 0, true);
    expect(attribute[pick('_$AH', '_$committedValue')]).to.deep.equal([3]);
    expect(attribute.element.getAttribute('a')).to.equal('x1');
  });

  it('_resolveDirective', () => {
    expect(_$LH[pick('V', '_resolveDirective')](part, 'a')).to.equal('a');
  });
});
