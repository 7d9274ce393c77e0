// Each cause under "What lit-html cannot survive" in docs/elements.md, without its cure and with it.
import { expect } from '@open-wc/testing';
import { html, keyed, live, repeat } from 'hook-element';
import { mount, textOf } from '../support/elements.js';
import { act } from '../support/show.js';

/** Shows `first`, lets `disturb` at the nodes, and gives the text after each later value. */
async function textsAfter(template, disturb, first, ...later) {
  const element = await mount(
    { shadow: false, properties: { value: { attribute: false } } },
    ({ value }) => template(value ?? first),
  );
  disturb(element.firstElementChild);
  const texts = [];
  for (const value of later) {
    await act(() => (element.value = value));
    texts.push(textOf(element));
  }
  return texts;
}

describe('a row that a drag library has moved', () => {
  const list = (names) => html`<ul>${repeat(names, String, (name) => html`<li>${name}</li>`)}</ul>`;
  const dragToEnd = (parent) => parent.append(parent.firstElementChild);
  const textsAfterDrag = (drag) => textsAfter(list, drag, [...'abc'], [...'bca'], [...'bc']);

  it('stays when its item goes', async () => {
    const intoTheNextRow = ({ children: [a, b] }) => b.after(a);
    expect((await textsAfterDrag(intoTheNextRow)).at(-1)).to.equal('bac');
  });

  it('follows the data if it was put back', async () => {
    const texts = await textsAfterDrag((parent) => {
      const row = parent.firstElementChild;
      const { nextSibling } = row;
      dragToEnd(parent);
      parent.insertBefore(row, nextSibling);
    });
    expect(texts).to.eql(['bca', 'bc']);
  });
});

describe('text that a translator has replaced', () => {
  function translate(parent) {
    const text = document.createTreeWalker(parent, NodeFilter.SHOW_TEXT).nextNode();
    text.replaceWith(Object.assign(document.createElement('font'), { textContent: 'eins' }));
  }

  it('keeps its old translation', async () => {
    expect(await textsAfter((text) => html`<p>${text}</p>`, translate, 'one', 'two')).to.eql([
      'eins',
    ]);
  });

  it('is made afresh under keyed', async () => {
    const template = (text) => html`<p>${keyed(text, html`<span>${text}</span>`)}</p>`;
    expect(await textsAfter(template, translate, 'one', 'two')).to.eql(['two']);
  });
});

describe('an editable element in which the user has typed', () => {
  function retype(editor) {
    editor.focus();
    for (const command of ['selectAll', 'delete']) document.execCommand(command);
    document.execCommand('insertText', false, 'typed');
  }

  it('follows a bound property, also back to the same value', async () => {
    const template = ({ text }) => html`<div contenteditable .innerText=${live(text)}></div>`;
    const values = ['one', 'one', 'two'].map((text) => ({ text }));
    expect(await textsAfter(template, retype, ...values)).to.eql(['one', 'two']);
  });
});
