import { expect } from '@open-wc/testing';
import {
  define,
  flushSync,
  hookView,
  html,
  useEffect,
  useLayoutEffect,
  useState,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { container, defineTag, mount, textOf } from '../support/elements.js';
import { useLoggedEffects } from '../support/probe.js';

const properties = { n: { type: Number, default: 0 } };
const microtask = () => Promise.resolve();

let log;
beforeEach(() => (log = []));

define('scheduler-child', { properties }, (host) => {
  host.own = useState(0);
  log.push(`child ${host.n} ${host.own.value}`);
  return html`${host.n}${host.own.value}`;
});

describe('updates', () => {
  it('render nothing before the first connection, and nothing during it', async () => {
    const element = document.createElement('scheduler-child');
    element.n = 1;
    element.requestUpdate();
    await settled();
    container().append(element);
    expect(log).to.eql([]);
    await microtask();
    expect(log).to.eql(['child 1 0']);
  });

  it('of every element share one microtask', async () => {
    const first = await mount({ properties }, ({ n }) => n);
    const second = await mount({ properties }, ({ n }) => n);
    first.n = 1;
    const between = microtask().then(() => textOf(first) + textOf(second));
    second.n = 2;
    expect(textOf(first)).to.equal('0');
    expect(await between).to.equal('12');
  });

  it('render parents before children, each once, whatever the order of the writes', async () => {
    const parent = await mount({ properties }, ({ n }) => {
      log.push(`parent ${n}`);
      return html`<div><scheduler-child .n=${n}></scheduler-child></div>`;
    });
    const child = parent.shadowRoot.querySelector('scheduler-child');
    log.length = 0;
    child.own.value = 1;
    child.own.value = 2;
    parent.n = 3;
    parent.n = 4;
    await microtask();
    expect(log).to.eql(['parent 4', 'child 4 2']);
  });

  it('render a parent before its light child, even one that was defined first', async () => {
    const page = container();
    page.innerHTML = '<scheduler-late><scheduler-child></scheduler-child></scheduler-late>';
    define('scheduler-late', () => void log.push('parent'));
    await microtask();
    expect(log).to.eql(['parent', 'child 0 0']);
  });

  it('render a grandchild once when the element between is changed on the way', async () => {
    define(
      'scheduler-middle',
      { properties },
      ({ n }) => html`<scheduler-child .n=${n}></scheduler-child>`,
    );
    const top = await mount(
      { properties },
      ({ n }) => html`<scheduler-middle .n=${n}></scheduler-middle>`,
    );
    log.length = 0;
    top.shadowRoot.firstElementChild.shadowRoot.firstElementChild.own.value = 1;
    top.n = 2;
    await microtask();
    expect(log).to.eql(['child 2 1']);
  });

  it('render the children that a render creates in the same flush, however deep', async () => {
    define('scheduler-nest', { properties }, ({ n }) =>
      n ? html`<scheduler-nest .n=${n - 1}></scheduler-nest>` : 'bottom',
    );
    const page = container();
    page.innerHTML = '<scheduler-nest n="150"></scheduler-nest>';
    await microtask();
    expect(textOf(page)).to.equal('bottom');
  });

  it('leave alone a child whose properties are the same, and a parent whose child changed', async () => {
    const parent = await mount(
      () => (log.push('parent'), html`<scheduler-child .n=${1}></scheduler-child>`),
    );
    log.length = 0;
    parent.requestUpdate();
    await settled();
    parent.shadowRoot.firstElementChild.own.value = 1;
    await settled();
    expect(log).to.eql(['parent', 'child 1 1']);
  });

  it('do not render a changed child that its parent removes', async () => {
    const parent = await mount({ properties }, ({ n }) =>
      n ? '' : html`<scheduler-child></scheduler-child>`,
    );
    log.length = 0;
    parent.shadowRoot.firstElementChild.own.value = 1;
    parent.n = 1;
    await settled();
    expect(log).to.eql([]);
  });

  it("render a parent again that its child's body changed", async () => {
    const child = hookView((setSeen) => setSeen('seen'));
    const tag = defineTag(() => {
      const [seen, setSeen] = useState('unseen');
      return html`${seen}${child(setSeen)}`;
    });
    const element = container().appendChild(document.createElement(tag));
    await microtask();
    expect(textOf(element)).to.equal('seen');
  });

  it('render in the same microtask the state that a layout effect sets', async () => {
    const tag = defineTag((host) => {
      const [length, setLength] = useState(0);
      useLayoutEffect(() => setLength(textOf(host).length), []);
      return html`abc${length}`;
    });
    const element = container().appendChild(document.createElement(tag));
    await microtask();
    expect(textOf(element)).to.equal('abc4');
  });
});

describe('passive effects', () => {
  it('wait for a later task', async () => {
    container().append(document.createElement(defineTag(() => useLoggedEffects(log, 'a'))));
    for (let turn = 0; turn < 100; turn++) await microtask();
    expect(log).to.eql(['+layout a']);
    await settled();
    expect(log).to.eql(['+layout a', '+passive a']);
  });

  it('need neither frames nor timers, which stall in a hidden tab', async () => {
    const { requestAnimationFrame, setTimeout, requestIdleCallback } = window;
    const never = () => 0;
    Object.assign(window, {
      requestAnimationFrame: never,
      setTimeout: never,
      requestIdleCallback: never,
    });
    const ran = new Promise((resolve) => {
      container().append(document.createElement(defineTag(() => useEffect(() => resolve('ran')))));
    });
    const stalled = new Promise((resolve) => setTimeout(resolve, 5000, 'stalled'));
    const outcome = await Promise.race([ran, stalled]);
    Object.assign(window, { requestAnimationFrame, setTimeout, requestIdleCallback });
    expect(outcome).to.equal('ran');
  });

  it("run before another element's render begins", async () => {
    const other = await mount(() => void log.push('other body'));
    log.length = 0;
    container().append(document.createElement(defineTag(() => useLoggedEffects(log, 'a'))));
    await microtask();
    other.requestUpdate();
    await settled();
    expect(log).to.eql(['+layout a', '+passive a', 'other body']);
  });

  it('run before the render that a layout effect asks for', async () => {
    await mount(() => {
      const [n, setN] = useState(0);
      log.push(`body ${n}`);
      useLayoutEffect(() => setN(1), []);
      useEffect(() => void log.push(`passive ${n}`));
    });
    expect(log).to.eql(['body 0', 'passive 0', 'body 1', 'passive 1']);
  });

  it('have their writes rendered together', async () => {
    await mount(() => {
      const [a, b] = [useState(0), useState(0)];
      log.push(`${a.value}${b.value}`);
      useEffect(() => void (a.value = 1), []);
      useEffect(() => void (b.value = 1), []);
    });
    expect(log).to.eql(['00', '11']);
  });
});

describe('flushSync', () => {
  it('runs the function, all pending renders and their layout effects, and gives its result', async () => {
    const earlier = await mount({ properties }, ({ n }) => n);
    const element = await mount({ properties }, ({ n }) => (useLoggedEffects(log, n), n));
    log.length = 0;
    earlier.n = 1;
    expect(flushSync(() => (element.n = 2))).to.equal(2);
    expect([textOf(earlier), textOf(element)]).to.eql(['1', '2']);
    expect(log).to.eql(['-layout 0', '+layout 2']);
    await settled();
    expect(log.slice(2)).to.eql(['-passive 0', '+passive 2']);
  });

  it('needs no function', async () => {
    const element = await mount({ properties }, ({ n }) => n);
    element.n = 1;
    flushSync();
    expect(textOf(element)).to.equal('1');
  });

  it('throws what the function throws, and loses no write', async () => {
    const element = await mount({ properties }, ({ n }) => n);
    const update = () => {
      element.n = 1;
      throw new Error('update');
    };
    expect(() => flushSync(update)).to.throw('update');
    expect(textOf(element)).to.equal('1');
  });

  it('can be called more than 100 times in a row', async () => {
    const element = await mount({ properties }, ({ n }) => n);
    for (let n = 1; n <= 150; n++) flushSync(() => (element.n = n));
    expect(textOf(element)).to.equal('150');
  });

  const places = {
    'a body': (run) => run(),
    'a layout effect': (run) => useLayoutEffect(run, []),
    'a passive effect': (run) => useEffect(run, []),
  };
  for (const [place, useRunning] of Object.entries(places)) {
    it(`only runs the function in ${place}`, async () => {
      const other = await mount({ properties }, ({ n }) => n);
      await mount(() =>
        useRunning(() => {
          flushSync(() => (other.n = 1));
          log.push(other.n, textOf(other));
        }),
      );
      expect([...log, textOf(other)]).to.eql([1, '0', '1']);
    });
  }
});
