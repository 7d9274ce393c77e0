import { expect } from '@open-wc/testing';
import {
  createContext,
  define,
  hookView,
  html,
  useContext,
  useEffect,
  useState,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { mount, textOf } from '../support/elements.js';
import { probeHook } from '../support/probe.js';

const shown = (probe) => probe.values.map(([value]) => value);

describe('useState', () => {
  it('calls a function for the initial value, once', async () => {
    let calls = 0;
    const probe = await probeHook(() => useState(() => ++calls));
    await probe.update();
    expect([shown(probe), calls]).to.eql([[1, 1], 1]);
  });

  it('ignores a later initial value', async () => {
    const probe = await probeHook(useState, undefined);
    await probe.update('later');
    expect(shown(probe)).to.eql([undefined, undefined]);
  });

  it('tries an initializer again that threw', async () => {
    const errors = captureErrors();
    const probe = await probeHook((text) => useState(() => JSON.parse(text)), '{');
    await probe.update('1');
    expect([shown(probe), errors.length]).to.eql([[1], 1]);
  });

  it("gives this render's value, and a stable setter that returns nothing", async () => {
    const probe = await probeHook(useState, 0);
    const first = probe.value;
    expect(first[1](1)).to.equal(undefined);
    await settled();
    expect([first[0], probe.value[0], probe.value.length]).to.eql([0, 1, 2]);
    expect(probe.value[1]).to.equal(first[1]);
  });

  it('applies values and updaters in order, each once, in one render', async () => {
    const probe = await probeHook(useState, '');
    const [, setText] = probe.value;
    let calls = 0;
    setText((text) => `${text}lost`);
    setText('a');
    setText((text) => (calls++, `${text}b`));
    probe.value.value += 'c';
    setText((text) => `${text}d`);
    await settled();
    expect([shown(probe), calls]).to.eql([['', 'abcd'], 1]);
  });

  it('schedules nothing for an Object.is-equal value', async () => {
    const probe = await probeHook(useState, NaN);
    for (const action of [NaN, (same) => same, 0, 0, -0]) {
      probe.value[1](action);
      await settled();
    }
    expect(shown(probe)).to.eql([NaN, 0, -0]);
  });

  it('runs no effect when writes cancel out', async () => {
    let runs = 0;
    const probe = await probeHook(() => (useEffect(() => void runs++), useState(0)));
    probe.value.value = 1;
    probe.value.value = 0;
    await settled();
    expect(runs).to.equal(1);
    expect(probe.value).to.equal(probe.values[0]);
  });

  it('commits only the last run of a body that sets its own state', async () => {
    const committed = [];
    const properties = { n: { type: Number, default: 0 } };
    const element = await mount({ properties }, ({ n }) => {
      const [previous, setPrevious] = useState(n);
      if (previous !== n) setPrevious(n);
      useEffect(() => void committed.push([previous, n]), [n]);
      return previous;
    });
    element.n = 1;
    await settled();
    expect([textOf(element), committed]).to.eql([
      '1',
      [
        [0, 0],
        [1, 1],
      ],
    ]);
  });

  it('keeps the other writes when an updater throws', async () => {
    captureErrors();
    const probe = await probeHook(useState, 0);
    probe.value.value = 1;
    expect(() => probe.value[1](() => JSON.parse('{'))).to.throw(SyntaxError);
    probe.value.value += 1;
    await settled();
    expect(probe.value[0]).to.equal(2);
  });
});

describe("useState's binding", () => {
  it('includes every write so far outside a body, in an old binding too', async () => {
    const probe = await probeHook(useState, 0);
    const count = probe.value;
    count.value += 1;
    count.value += 1;
    expect(count.value).to.equal(2);
    await settled();
    probe.value.value += 1;
    expect(count.value).to.equal(3);
  });

  it("holds that render's value in a body, even after a write there", async () => {
    const probe = await probeHook(() => {
      const count = useState(0);
      if (!count.value) count.value = 1;
      return count.value;
    });
    expect(probe.values).to.eql([0, 1]);
  });

  it('stores a function that is assigned', async () => {
    const probe = await probeHook(useState, null);
    const stored = () => 'called';
    probe.value.value = stored;
    await settled();
    expect(probe.value[0]).to.equal(stored);
  });

  it('is a new object exactly when the value has changed', async () => {
    const probe = await probeHook(useState, 0);
    await probe.update();
    probe.value.value = 1;
    await settled();
    const [first, second, third] = probe.values;
    expect([first === second, second === third]).to.eql([true, false]);
  });

  it('renders its readers again as a property, an argument and a context value', async () => {
    const Shared = createContext();
    define(
      'state-reader',
      { properties: { count: Object } },
      ({ count }) => html`<button @click=${() => count.value++}>${count.value}</button>`,
    );
    const byArgument = hookView((count) => count.value);
    const byContext = hookView(() => useContext(Shared).value);
    const element = await mount(() => {
      const count = useState(0);
      return html`<state-reader .count=${count}></state-reader>${byArgument(count)}${Shared.Provider(count, byContext())}`;
    });
    element.shadowRoot.firstElementChild.shadowRoot.firstElementChild.click();
    await settled();
    expect(textOf(element)).to.equal('111');
  });
});
