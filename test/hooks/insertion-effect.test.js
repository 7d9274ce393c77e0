import { expect } from '@open-wc/testing';
import { hookView, html, useEffect, useInsertionEffect, useLayoutEffect } from 'hook-element';
import { mount } from '../support/elements.js';
import { act } from '../support/show.js';

describe('useInsertionEffect', () => {
  it('adds styles before any layout effect measures, a child’s too', async () => {
    const widths = [];
    const child = hookView((root) =>
      useLayoutEffect(() => void widths.push(root.querySelector('p').offsetWidth)),
    );
    await mount(({ shadowRoot }) => {
      useInsertionEffect(() => {
        shadowRoot.adoptedStyleSheets = [new CSSStyleSheet()];
        shadowRoot.adoptedStyleSheets[0].replaceSync('p { width: 42px }');
      });
      return html`<p></p>${child(shadowRoot)}`;
    });
    expect(widths).to.eql([42]);
  });

  it('follows its strategy, and is set up and cleaned up before the other effects', async () => {
    const log = [];
    const logging = (name) => () => (log.push(`+${name}`), () => log.push(`-${name}`));
    const element = await mount({ properties: { rule: String } }, ({ rule }) => {
      useEffect(logging('passive'), []);
      useLayoutEffect(logging('layout'), []);
      useInsertionEffect(logging('insertion'), [rule]);
    });
    await act(() => element.requestUpdate());
    await act(() => (element.rule = 'b'));
    element.remove();
    expect(log.join(' ')).to.equal(
      '+insertion +layout +passive -insertion +insertion -insertion -layout -passive',
    );
  });
});
