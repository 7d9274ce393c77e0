import { expect } from '@open-wc/testing';
import {
  define,
  hookView,
  html,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { container, mount, textOf } from '../support/elements.js';
import { logging, useLoggedEffects } from '../support/probe.js';

const properties = { n: { type: Number, default: 0 } };

let log;
beforeEach(() => (log = []));

/** What one round must log: in each phase, the cleanups of `names` and then their setups. */
function round(names, signs) {
  return ['layout', 'passive'].flatMap((phase) =>
    signs.flatMap((sign) => names.map((name) => `${sign}${phase} ${name}`)),
  );
}

define('order-leaf', { properties }, ({ id }) => useLoggedEffects(log, id));
define('order-branch', { properties }, ({ id, n }) => {
  useLoggedEffects(log, id);
  return html`<order-leaf id="${id}1" .n=${n}></order-leaf><order-leaf id="${id}2" .n=${n}></order-leaf>`;
});
const leaf = hookView((id) => useLoggedEffects(log, id));
const branch = hookView((id, n) => {
  useLoggedEffects(log, id);
  return html`${leaf(`${id}1`, n)}<p>${leaf(`${id}2`, n)}</p>`;
});
const branchOfElements = hookView((id, n) => {
  useLoggedEffects(log, id);
  return html`<order-leaf id="${id}1" .n=${n}></order-leaf><p><order-leaf id="${id}2" .n=${n}></order-leaf></p>`;
});

describe('the order of effects', () => {
  it('is insertion, layout, passive; in each all cleanups, then setups in call order', async () => {
    const element = await mount(() => {
      for (const name of ['a', 'b']) {
        useLoggedEffects(log, name);
        useInsertionEffect(logging(log, `insertion ${name}`));
      }
    });
    log.length = 0;
    element.requestUpdate();
    await settled();
    const insertion = ['-insertion a', '-insertion b', '+insertion a', '+insertion b'];
    expect(log).to.eql([...insertion, ...round(['a', 'b'], ['-', '+'])]);
  });

  const trees = {
    elements: (n) =>
      html`<order-branch id="a" .n=${n}></order-branch><order-branch id="b" .n=${n}></order-branch>`,
    views: (n) => html`${branch('a', n)}${branch('b', n)}`,
    'elements in views': (n) => html`${branchOfElements('a', n)}${branchOfElements('b', n)}`,
    'light children': (n) =>
      html`${['a', 'b'].map(
        (id) =>
          html`<order-leaf id=${id} .n=${n}>${leaf(`${id}1`, n)}${leaf(`${id}2`, n)}</order-leaf>`,
      )}`,
  };
  for (const [kind, tree] of Object.entries(trees)) {
    it(`is depth first, children before their parent, among ${kind}`, async () => {
      const names = ['a1', 'a2', 'a', 'b1', 'b2', 'b', 'root'];
      const root = await mount({ properties }, ({ n }) => (useLoggedEffects(log, 'root'), tree(n)));
      expect(log.splice(0)).to.eql(round(names, ['+']));
      root.n = 1;
      await settled();
      expect(log).to.eql(round(names, ['-', '+']));
    });
  }

  it('among siblings is that of connection, not of the DOM or of the writes', async () => {
    const page = container();
    const [a, b, c] = [...'abc'].map((id) =>
      Object.assign(document.createElement('order-leaf'), { id }),
    );
    for (const element of [a, b, c]) page.prepend(element);
    await settled();
    log.length = 0;
    b.n = a.n = c.n = 1;
    await settled();
    expect(log).to.eql(round(['a', 'b', 'c'], ['-', '+']));
  });

  it("lets a layout effect see all of the update's DOM", async () => {
    const page = container();
    define('order-reader', () => useLayoutEffect(() => void log.push(textOf(page))));
    define('order-writer', () => hookView(() => 'written')());
    page.innerHTML = '<order-reader></order-reader><order-writer></order-writer>';
    await settled();
    expect(log).to.eql(['written']);
  });

  it("cleans up a child that a render drops before its replacement's effects", async () => {
    const root = await mount({ properties }, ({ n }) =>
      n ? html`<order-leaf id="new"></order-leaf>` : html`<order-leaf id="old"></order-leaf>`,
    );
    log.length = 0;
    root.n = 1;
    await settled();
    expect(log).to.eql([...round(['old'], ['-']), ...round(['new'], ['+'])]);
  });

  it('runs no effect of a scope that did not render', async () => {
    const root = await mount(() => {
      useEffect(logging(log, 'root'));
      return html`<order-leaf id="a"></order-leaf>`;
    });
    log.length = 0;
    root.shadowRoot.firstElementChild.n = 1;
    await settled();
    expect(log).to.eql(round(['a'], ['-', '+']));
  });
});
