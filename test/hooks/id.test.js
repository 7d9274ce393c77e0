import { expect } from '@open-wc/testing';
import { hookView, html, useId } from 'hook-element';
import { mount } from '../support/elements.js';
import { act, show } from '../support/show.js';

describe('useId', () => {
  it('differs between calls and between scopes, and joins a label to its field', async () => {
    const field = hookView(() => {
      const id = useId();
      return html`<label id=${useId()} for=${id}></label><input id=${id}>`;
    });
    const page = await show([field(), field()]);
    expect(new Set([...page.children].map((child) => child.id)).size).to.equal(4);
    expect(
      [...page.querySelectorAll('label')].map(
        (label) => label.control === label.nextElementSibling,
      ),
    ).to.eql([true, true]);
  });

  it('stays the same through renders, removal and return', async () => {
    const ids = [];
    const element = await mount(() => void ids.push(useId()));
    const parent = element.parentNode;
    await act(() => element.requestUpdate());
    element.remove();
    await act(() => parent.append(element));
    expect(ids).to.eql([ids[0], ids[0], ids[0]]);
  });
});
