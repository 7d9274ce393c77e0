import { expect } from '@open-wc/testing';
import {
  bind,
  binding,
  createContext,
  define,
  flushSync,
  hookView,
  html,
  preserved,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
  usePublisher,
  useRef,
  useState,
} from 'hook-element';
import { HookTester, settled } from 'hook-element/testing';
import { isDevelopment } from '../support/build.js';
import { captureErrors, captureWarnings } from '../support/capture.js';
import { container, defineTag, mount, nextTask, textOf } from '../support/elements.js';

const properties = { n: { type: Number, default: 0 } };

let warnings;
beforeEach(() => (warnings = captureWarnings()));

/** Expects one warning with the element's name and these facts, and in production none. */
function expectWarning(element, ...facts) {
  expect(warnings).to.have.length(isDevelopment ? 1 : 0);
  if (!isDevelopment) return;
  for (const fact of [element.localName, ...facts]) expect(warnings[0]).to.include(fact);
}

/** Repeats a mistake, in another render and in another instance. */
async function mountTwice(body) {
  const element = await mount({ properties }, body);
  const twin = container().appendChild(new element.constructor());
  for (const n of [1, 2]) {
    await settled();
    element.n = twin.n = n;
  }
  await settled();
  return element;
}

describe('development checks, which production drops,', () => {
  it('warn once of an async function as an effect', async () => {
    expectWarning(
      await mountTwice(() => useEffect(async () => {})),
      'useEffect',
      'async',
      'useAsync',
    );
  });

  it('warn once of a dependency array that changes length', async () => {
    const element = await mountTwice(({ n }) => useMemo(() => n, Array(n).fill(0)));
    expectWarning(element, 'useMemo', 'length', 'preserved');
  });

  const bareBindings = {
    'a child position': () => html`<p>${useState(0)}</p>`,
    'an attribute': () => html`<p title=${useState(0)}></p>`,
    'part of an attribute': () => html`<p title="a ${useState(0)}"></p>`,
    'a child position, made by binding()': () =>
      html`${binding(
        () => 0,
        () => {},
      )}`,
    'an inline scope': hookView(() => html`${useState(0)}`),
  };
  for (const [place, body] of Object.entries(bareBindings)) {
    it(`warn once of a bare binding in ${place}`, async () => {
      expectWarning(await mountTwice(body), 'binding', '.value');
    });
  }

  it('warn once of "false" in a boolean attribute, which still means true', async () => {
    const element = await mount({ properties: { disabled: Boolean } }, () => {});
    element.setAttribute('disabled', 'false');
    container().append(element.cloneNode());
    expect(element.disabled).to.equal(true);
    expectWarning(element, 'disabled="false"', '?disabled');
  });

  it('show both call sites of a hook-order error', async () => {
    const errors = captureErrors();
    // Neither is a tail call, whose frame WebKit would drop.
    function useEarlierSite() {
      useRef();
    }
    function useLaterSite() {
      useState(0);
    }
    await mountTwice(({ n }) => void (n ? useLaterSite() : useEarlierSite()));
    const shown = ['useEarlierSite', 'useLaterSite'].map((site) =>
      errors[0].message.includes(site),
    );
    expect(shown).to.eql([isDevelopment, isDevelopment]);
  });
});

describe('the check for an effect that re-renders without end', () => {
  const now = (write) => write();
  const fromPromise = (write) => Promise.resolve().then(write);
  const afterAwaits = async (write) => {
    for (let turn = 0; turn < 5; turn++) await null;
    write();
  };

  /** The loop does end, so that a check that fails cannot hang the test. */
  async function mountLoop(useSomeEffect, later, strategyOf, useMore = () => {}) {
    let finish;
    const finished = new Promise((resolve) => (finish = resolve));
    const tag = defineTag(() => {
      const [count, setCount] = useState(0);
      useMore(count);
      useSomeEffect(() => {
        if (count < 500) later(() => setCount(count + 1));
        else finish();
      }, strategyOf(count));
    });
    // Not `mount`, which gives up on a page that is busy for this long.
    const element = container().appendChild(document.createElement(tag));
    await finished;
    await settled();
    return element;
  }

  const loops = {
    'a passive effect': [useEffect, now],
    'a passive effect, through a promise': [useEffect, fromPromise],
    'a layout effect, through a promise': [useLayoutEffect, fromPromise],
    'a layout effect, through several awaits': [useLayoutEffect, afterAwaits],
  };
  for (const [name, [useSomeEffect, later]] of Object.entries(loops)) {
    const kind = useSomeEffect === useEffect ? 'useEffect' : 'useLayoutEffect';

    it(`names the changing dependency of ${name}`, async () => {
      const element = await mountLoop(useSomeEffect, later, () => ['same', {}]);
      expectWarning(element, kind, 'dependency 2', 'useMemo');
    });

    it(`says it once for ${name} among effects that only follow it`, async () => {
      const useFollowers = (count) => {
        useEffect(() => {}, [count]);
        useLayoutEffect(() => {}, [count]);
      };
      const element = await mountLoop(useSomeEffect, later, () => ['same', {}], useFollowers);
      expectWarning(element, `${kind} (hook 4)`, 'dependency 2');
    });
  }

  it('asks for dependencies where there are none', async () => {
    expectWarning(await mountLoop(useEffect, now, () => undefined), 'dependency array');
  });

  it('blames a preserved value', async () => {
    expectWarning(await mountLoop(useEffect, now, (count) => preserved({ count })), 'preserved');
  });

  it('names the dependency of a layout effect that meets the render limit', async () => {
    const errors = captureErrors();
    const element = await mount(() => {
      const [options, setOptions] = useState({});
      useLayoutEffect(() => setOptions({}), [options]);
    });
    expectWarning(element, 'useLayoutEffect', 'dependency 1');
    expect(errors).to.have.length(1);
  });

  it('gives timers a turn during a loop through promises', async function () {
    // Production has no check, so there the loop keeps the page to itself.
    if (!isDevelopment) this.skip();
    let hasTimerFired = false;
    let renders = 0;
    const fired = nextTask().then(() => (hasTimerFired = true));
    await mount(() => {
      const [, setState] = useState();
      useLayoutEffect(() => {
        if (!hasTimerFired && ++renders < 50_000) fromPromise(() => setState({}));
      });
    });
    await fired;
    expect(renders).to.be.within(2, 49_999);
  });
});

describe('ordinary code gets no warning:', () => {
  const ROUNDS = 300;

  function itIsQuietFor(name, test) {
    it(name, async () => {
      await test();
      expect(warnings).to.eql([]);
    });
  }

  function useFollowing(value) {
    useLayoutEffect(() => {}, [value]);
    useEffect(() => {});
    return value;
  }

  const drivers = {
    'awaiting updateComplete': (element) => element.updateComplete,
    'awaiting settled': settled,
    'calling flushSync': () => flushSync(),
    'awaiting a microtask': () => Promise.resolve(),
  };
  for (const [name, wait] of Object.entries(drivers)) {
    for (const [effects, useEffects] of [
      ['both kinds of effect', useFollowing],
      ['a layout effect', (n) => (useLayoutEffect(() => {}), n)],
    ]) {
      itIsQuietFor(
        `a script that updates an element with ${effects}, ${name} each time`,
        async () => {
          const element = await mount({ properties }, ({ n }) => useEffects(n));
          for (let n = 1; n <= ROUNDS; n++) {
            element.n = n;
            await wait(element);
          }
          await settled();
          expect(textOf(element)).to.equal(`${ROUNDS}`);
        },
      );
    }
  }

  itIsQuietFor('a layout effect that follows a stream whose chunks are all there', async () => {
    async function* chunks() {
      for (let n = 1; n <= ROUNDS; n++) yield n;
    }
    const element = await mount(() => {
      const { value } = usePublisher(chunks, []);
      useLayoutEffect(() => {}, [value]);
      return value;
    });
    expect(textOf(element)).to.equal(`${ROUNDS}`);
  });

  itIsQuietFor('an effect that sets a timer for its next step', async () => {
    const last = await new Promise((resolve) => {
      mount(() => {
        const [step, setStep] = useState(0);
        useEffect(() => (step < 70 ? setTimeout(setStep, 0, step + 1) : resolve(step)), [step]);
      });
    });
    expect(last).to.equal(70);
  });

  itIsQuietFor('an effect that copies each of many changes into state', async () => {
    const element = await mount({ properties }, ({ n }) => {
      const [copy, setCopy] = useState(0);
      useEffect(() => setCopy(n));
      return useFollowing(copy);
    });
    for (let n = 1; n <= ROUNDS; n++) {
      element.n = n;
      await element.updateComplete;
    }
    await settled();
    expect(textOf(element)).to.equal(`${ROUNDS}`);
  });

  itIsQuietFor('a HookTester that is updated many times', () => {
    const tester = new HookTester(useFollowing);
    for (let n = 1; n <= ROUNDS; n++) tester.update(n);
    expect(tester.value).to.equal(ROUNDS);
  });

  itIsQuietFor('a binding passed to bind, a property, a view and a provider', async () => {
    const Shared = createContext();
    define('checks-reader', { properties: { text: Object } }, ({ text }) => text.value);
    const view = hookView((text) => text.value + useContext(Shared).value);
    const element = await mount(() => {
      const text = useState('a');
      useMemo(Object, preserved({ text }));
      return html`<input ${bind(text)}><checks-reader .text=${text}></checks-reader>${Shared.Provider(text, view(text))}`;
    });
    expect(textOf(element)).to.equal('aaa');
  });

  itIsQuietFor('"false" in a string, or in a boolean with a converter', async () => {
    const flag = { type: Boolean, converter: (text) => text !== 'false' };
    const element = await mount({ properties: { text: String, flag } }, () => {});
    element.setAttribute('text', 'false');
    element.setAttribute('flag', 'false');
    expect([element.text, element.flag]).to.eql(['false', false]);
  });
});
