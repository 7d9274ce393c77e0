import { expect } from '@open-wc/testing';
import {
  errorBoundary,
  hookScope,
  hookView,
  html,
  nothing,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useState,
} from 'hook-element';
import { LitElement } from 'lit';
import { captureErrors } from '../support/capture.js';
import { mount, textOf, uniqueTag } from '../support/elements.js';
import { act, create, nest, place, show } from '../support/show.js';

function fail(message = 'broken') {
  throw new Error(message);
}

const caughtBy = (name) => (error, reset) =>
  html`<button @click=${reset}>${name}: ${error.message}</button> `;
const failing = hookView(fail);
const fragile = () =>
  create({ properties: { broken: Boolean } }, ({ broken }) => (broken ? fail() : 'fine '));
const clickReset = (root) => act(() => root.querySelector('button').click());

describe('errorBoundary', () => {
  it('shows its content, and adds no element', async () => {
    const page = await show(
      html`${errorBoundary(String, html`<p>template</p>`)} ${errorBoundary(String, () => useState('scope').value)}`,
    );
    expect([textOf(page), page.children.length]).to.eql(['template scope', 1]);
  });

  const sources = {
    'its function': () => () => fail(),
    'a view': () => html`<p>${failing()}</p>`,
    'an element behind two shadow roots': () =>
      create(() => create({ shadow: { mode: 'closed' } }, () => failing())),
    'an insertion effect': () => () => useInsertionEffect(fail),
    'a layout effect': () => () => useLayoutEffect(fail),
    'a passive effect': () => create(() => useEffect(fail)),
    'writing its template': () => html`<p title=${{ toString: fail }}></p>`,
  };
  for (const [source, content] of Object.entries(sources)) {
    it(`takes an error from ${source}, and spares its siblings`, async () => {
      const page = await show(html`before ${errorBoundary(caughtBy('caught'), content())} after`);
      expect(textOf(page)).to.equal('before caught: broken after');
    });
  }

  it('takes a cleanup’s error in an update, and reports it in a removal', async () => {
    const errors = captureErrors();
    const content = (key) =>
      errorBoundary(caughtBy('caught'), () =>
        useEffect(() => (key === 'a' ? fail : undefined), [key]),
      );
    const page = await show(content('b'), await show(content('a')));
    expect([textOf(page), errors.length]).to.eql(['caught: broken', 0]);
    await show(nothing, await show(content('a')));
    expect(errors.length).to.equal(1);
  });

  it('takes any thrown value', async () => {
    const page = await show(
      errorBoundary(
        (error) => `caught ${error}`,
        () => {
          throw undefined;
        },
      ),
    );
    expect(textOf(page)).to.equal('caught undefined');
  });

  it('does not take an error from a sibling, from its own scope’s effect, or from a handler', async () => {
    const errors = captureErrors();
    const element = await mount(() => {
      useEffect(() => fail('effect'), []);
      return html`${errorBoundary(String, html`<button @click=${() => fail('handler')}>content</button>`)}${failing('sibling')}`;
    });
    await clickReset(element.shadowRoot);
    expect([textOf(element), ...errors.map((error) => error.message)]).to.eql([
      'content',
      'sibling',
      'effect',
      'handler',
    ]);
  });

  it('nests, and gives an error in a fallback to the next one out', async () => {
    const nested = (fallback) =>
      errorBoundary(caughtBy('outer'), html`kept ${errorBoundary(fallback, failing())}`);
    expect(textOf(await show(nested(caughtBy('inner'))))).to.equal('kept inner: broken');
    expect(textOf(await show(nested(() => fail('fallback'))))).to.equal('outer: fallback');
    expect(textOf(await show(nested(() => failing('view'))))).to.equal('outer: view');
  });

  it('shows the first of several errors, and starts no effect of the failed content', async () => {
    let effects = 0;
    const page = await show(
      errorBoundary(
        caughtBy('caught'),
        html`${hookScope(() => useLayoutEffect(() => void effects++))}${failing('first')}${failing('second')}`,
      ),
    );
    expect([textOf(page), effects]).to.eql(['caught: first', 0]);
  });

  it('cleans the content up, and starts it afresh on reset', async () => {
    const log = [];
    let count;
    const page = await show(
      errorBoundary(caughtBy('caught'), () => {
        count = useState(0);
        useEffect(() => (log.push('setup'), () => log.push('cleanup')), []);
        return count.value ? fail() : 'zero';
      }),
    );
    await act(() => count.value++);
    expect(log).to.eql(['setup', 'cleanup']);
    await clickReset(page);
    expect([textOf(page), log]).to.eql(['zero', ['setup', 'cleanup', 'setup']]);
  });

  it('keeps the fallback until reset, catches again, and then shows the latest content', async () => {
    let reset;
    const content = (inner) =>
      errorBoundary((error, again) => ((reset = again), error.message), inner);
    const page = await show(content(failing('first')));
    await show(content(failing('second')), page);
    expect(textOf(page)).to.equal('first');
    await act(reset);
    expect(textOf(page)).to.equal('second');
    await show(content('mended'), page);
    await act(reset);
    await act(reset);
    expect(textOf(page)).to.equal('mended');
  });

  it('lets the fallback use hooks', async () => {
    expect(textOf(await show(errorBoundary(() => useState('state').value, failing())))).to.equal(
      'state',
    );
  });

  it('takes the error of a slotted element, and renders that again on reset', async () => {
    const child = fragile();
    const shell = create(() => errorBoundary(caughtBy('caught'), html`<slot></slot>`));
    await place(nest(shell, child));
    await act(() => (child.broken = true));
    await clickReset(shell.shadowRoot);
    expect(textOf(shell)).to.equal('caught: broken');
    child.broken = false;
    await clickReset(shell.shadowRoot);
    expect(textOf(shell)).to.equal('fine');
  });

  it('takes the error of a slotted element’s first render', async () => {
    const shell = create(() => errorBoundary(caughtBy('caught'), html`<slot></slot>`));
    await place(
      nest(
        shell,
        create(() => fail()),
      ),
    );
    expect(textOf(shell)).to.equal('caught: broken');
  });

  it('keeps updateComplete from rejecting', async () => {
    const child = fragile();
    await show(errorBoundary(String, child));
    child.broken = true;
    expect(await child.updateComplete).to.equal(false);
  });

  it('catches after removal and return, and keeps a fallback through them', async () => {
    const child = fragile();
    const element = await mount(() => errorBoundary(caughtBy('caught'), child));
    const parent = element.parentNode;
    for (const broken of [true, false]) {
      element.remove();
      child.broken = broken;
      await act(() => parent.append(element));
      expect(textOf(element)).to.equal('caught: broken');
    }
  });

  it('works in a LitElement', async () => {
    const tag = uniqueTag();
    customElements.define(
      tag,
      class extends LitElement {
        render() {
          return errorBoundary(caughtBy('caught'), failing());
        }
      },
    );
    expect(textOf(await place(document.createElement(tag)))).to.equal('caught: broken');
  });

  it('names a fallback that is no function', () => {
    expect(() => errorBoundary(html`Oops`, 'content')).to.throw(
      TypeError,
      /errorBoundary.*function/,
    );
  });
});
