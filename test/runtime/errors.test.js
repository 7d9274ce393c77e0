import { expect } from '@open-wc/testing';
import { errorBoundary, hookScope, html, useEffect, useLayoutEffect, useState } from 'hook-element';
import { settled } from 'hook-element/testing';
import { captureErrors, captureWarnings } from '../support/capture.js';
import { container, defineTag, mount, textOf } from '../support/elements.js';
import { logging, rejectionOf, useLoggedEffects } from '../support/probe.js';

const properties = { n: { type: Number, default: 0 } };
const create = (...definition) => document.createElement(defineTag(...definition));

function fail(message) {
  throw new Error(message);
}

let log, errors;
beforeEach(() => ([log, errors] = [[], captureErrors()]));
const messages = () => errors.map((error) => error.message);

describe('a body that throws', () => {
  it('is reported, keeps its DOM and state, and runs none of its effects', async () => {
    const element = await mount({ properties }, (host) => {
      host.count = useState(0);
      useLoggedEffects(log, host.n);
      if (host.n === 1) fail('body');
      return html`${host.n}${host.count.value}`;
    });
    log.length = 0;
    element.n = 1;
    element.count.value = 5;
    await settled();
    expect([messages(), textOf(element), log]).to.eql([['body'], '00', []]);
    element.n = 2;
    await settled();
    expect(textOf(element)).to.equal('25');
    expect(log).to.eql(['-layout 0', '+layout 2', '-passive 0', '+passive 2']);
  });

  it("does not use up the change of an effect's dependencies", async () => {
    let isBroken = false;
    const element = await mount({ properties }, ({ n }) => {
      useEffect(() => void log.push(n), [n]);
      if (isBroken) fail('body');
    });
    isBroken = true;
    element.n = 1;
    await settled();
    isBroken = false;
    element.requestUpdate();
    await settled();
    expect(log).to.eql([0, 1]);
  });

  it('in its first render may call more hooks in the next', async () => {
    const element = await mount({ properties }, ({ n }) => {
      useEffect(logging(log, 'a'), []);
      if (!n) fail('first');
      return useState('shown').value;
    });
    element.n = 1;
    await settled();
    expect([messages(), textOf(element), log]).to.eql([['first'], 'shown', ['+a']]);
  });

  it('stops no other element of the flush', async () => {
    const page = container();
    page.append(
      create(() => 'a'),
      create(() => fail('body')),
      create(() => (useEffect(logging(log, 'b')), 'b')),
    );
    await settled();
    expect([messages(), textOf(page), log]).to.eql([['body'], 'ab', ['+b']]);
  });

  it('is still cleaned up by removal', async () => {
    const element = await mount({ properties }, ({ n }) => {
      useEffect(logging(log, 'a'));
      if (n) fail('body');
    });
    element.n = 1;
    await settled();
    element.remove();
    expect(log).to.eql(['+a', '-a']);
  });

  it('rejects updateComplete even with undefined', async () => {
    const element = create(() => {
      throw undefined;
    });
    expect(await rejectionOf(container().appendChild(element).updateComplete)).to.equal(undefined);
    expect(errors).to.have.length(1);
  });

  it('recovers from an error in writing the DOM too', async () => {
    const unprintable = { toString: () => fail('commit') };
    const element = await mount({ properties }, ({ n }) => {
      useEffect(() => void log.push(n), [n]);
      return html`<p title="a ${n === 1 ? unprintable : n}">${n}</p>`;
    });
    for (const n of [1, 2]) {
      element.n = n;
      await settled();
    }
    expect([messages(), textOf(element), log]).to.eql([['commit'], '2', [0, 2]]);
  });
});

for (const [phase, useSomeEffect] of Object.entries({
  layout: useLayoutEffect,
  passive: useEffect,
})) {
  describe(`an error in a ${phase} effect`, () => {
    const useFaultyCleanup = () => {
      useSomeEffect(() => (log.push('+a'), () => fail('cleanup')));
      useSomeEffect(logging(log, 'b'));
    };
    const guarded = (body) => () => errorBoundary((error) => error.message, hookScope(body));

    it('is reported, and stops no other effect', async () => {
      await mount(() => {
        useSomeEffect(() => fail('setup'));
        useSomeEffect(logging(log, 'b'));
      });
      expect([messages(), log]).to.eql([['setup'], ['+b']]);
    });

    it('does not make the cleanup before it run twice', async () => {
      const element = await mount({ properties }, ({ n }) =>
        useSomeEffect(n ? () => fail('setup') : logging(log, 'a')),
      );
      element.n = 1;
      await settled();
      element.remove();
      expect(log).to.eql(['+a', '-a']);
    });

    it('in a cleanup stops no other cleanup and no setup', async () => {
      const element = await mount(useFaultyCleanup);
      element.requestUpdate();
      await settled();
      expect([messages(), log]).to.eql([['cleanup'], ['+a', '+b', '-b', '+a', '+b']]);
      element.remove();
      expect([messages(), log.at(-1)]).to.eql([['cleanup', 'cleanup'], '-b']);
    });

    it('goes to the nearest boundary, from a setup', async () => {
      const element = await mount(guarded(() => useSomeEffect(() => fail('setup'))));
      expect([textOf(element), messages()]).to.eql(['setup', []]);
    });

    it('goes to the nearest boundary, from a cleanup in an update', async () => {
      const element = await mount({ properties }, ({ n }) =>
        guarded(() => useSomeEffect(() => () => n || fail('cleanup')))(),
      );
      element.n = 1;
      await settled();
      expect([textOf(element), messages()]).to.eql(['cleanup', []]);
    });

    it('goes past a boundary to reportError, from a cleanup during removal', async () => {
      const element = await mount({ properties }, ({ n }) =>
        guarded(() => (n ? 'gone' : hookScope(useFaultyCleanup)))(),
      );
      element.n = 1;
      await settled();
      expect([textOf(element), messages()]).to.eql(['gone', ['cleanup']]);
    });
  });
}

describe('the render limit', () => {
  beforeEach(() => void captureWarnings());

  const runaways = {
    'a body': (step) => step(),
    'a layout effect': (step) => useLayoutEffect(step),
  };
  for (const [place, useStepping] of Object.entries(runaways)) {
    const mountCounting = (goal) =>
      mount({ properties: { goal: { type: Number, default: goal } } }, (host) => {
        const [count, setCount] = useState(1);
        log.push(count);
        useStepping(() => count < host.goal && setCount(count + 1));
        return count;
      });

    it(`allows 100 renders that ${place} asks for`, async () => {
      expect([textOf(await mountCounting(100)), messages()]).to.eql(['100', []]);
    });

    it(`stops ${place} after 100 renders, and the page and the element go on`, async () => {
      const mounted = mountCounting(Infinity);
      const bystander = container().appendChild(create(() => 'fine'));
      const element = await mounted;
      expect(log).to.have.length(100);
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.include(element.localName).and.include('100').and.match(/state/);
      expect(textOf(bystander)).to.equal('fine');
      element.goal = 0;
      await settled();
      expect(textOf(element)).to.equal('101');
    });
  }

  it('stops two elements that keep changing each other', async () => {
    const pair = [1, 0].map((other) =>
      create({ properties }, () => useLayoutEffect(() => void pair[other].n++)),
    );
    container().append(...pair);
    await settled();
    expect(messages().join()).to.include('100');
  });

  it('does not count the renders of other scopes', async () => {
    const element = await mount(() => Array.from({ length: 300 }, () => hookScope(() => 'x')));
    expect([textOf(element).length, messages()]).to.eql([300, []]);
  });
});
