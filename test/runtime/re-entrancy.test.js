import { expect } from '@open-wc/testing';
import {
  flushSync,
  hookScope,
  html,
  ref,
  useEffect,
  useLayoutEffect,
  useState,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { container, defineTag, mount, textOf } from '../support/elements.js';
import { logging } from '../support/probe.js';

let log;
beforeEach(() => (log = []));

const create = (...definition) => document.createElement(defineTag(...definition));

/** Gives a function that calls `run` the first time only. */
function firstTime(run) {
  let hasRun = false;
  return (...args) => {
    if (hasRun) return;
    hasRun = true;
    run(...args);
  };
}

for (const [phase, useSomeEffect] of Object.entries({
  layout: useLayoutEffect,
  passive: useEffect,
})) {
  describe(`a ${phase} effect`, () => {
    /** Three logged effects, of which the second calls `act` when it starts. */
    const mountActing = (act) =>
      mount((host) => {
        useSomeEffect(logging(log, 'a'), []);
        useSomeEffect(() => {
          const cleanUp = logging(log, 'b')();
          act(host);
          return cleanUp;
        }, []);
        useSomeEffect(logging(log, 'c'), []);
      });

    it('that removes its element is cleaned up, and later ones do not start', async () => {
      await mountActing((host) => host.remove());
      expect(log).to.eql(['+a', '+b', '-a', '-b']);
    });

    it('that moves its element restarts nothing', async () => {
      await mountActing((host) => container().append(host));
      expect(log).to.eql(['+a', '+b', '+c']);
    });

    it('that removes and returns its element leaves each effect running once', async () => {
      await mountActing(firstTime((host) => (host.remove(), container().append(host))));
      expect(log).to.eql(['+a', '+b', '-a', '-b', '+a', '+b', '+c']);
    });

    it("that removes a sibling keeps the sibling's effect from starting", async () => {
      const sibling = create(() => useSomeEffect(logging(log, 'sibling')));
      container().append(
        create(() => useSomeEffect(() => sibling.remove())),
        sibling,
      );
      await settled();
      expect(log).to.eql([]);
    });

    it('that connects an element has it rendered', async () => {
      const added = create(() => (useSomeEffect(logging(log, 'added')), 'shown'));
      await mount(() => useSomeEffect(() => container().append(added), []));
      expect([textOf(added), log]).to.eql(['shown', ['+added']]);
    });

    it('whose cleanup removes its element in an update does not start again', async () => {
      const element = await mount((host) => {
        useSomeEffect(() => {
          log.push('+a');
          return () => (log.push('-a'), host.remove());
        });
        useSomeEffect(logging(log, 'b'));
      });
      element.requestUpdate();
      await settled();
      expect(log).to.eql(['+a', '+b', '-a', '-b']);
    });

    it('whose cleanup puts its element back leaves it working', async () => {
      const putBack = firstTime((host) => container().append(host));
      const element = await mount((host) => {
        host.count = useState(0);
        useSomeEffect(() => () => putBack(host), []);
        useSomeEffect(logging(log, 'b'), []);
        return html`${host.count.value}${hookScope(() => useSomeEffect(logging(log, 'view'), []))}`;
      });
      element.remove();
      await settled();
      element.count.value = 1;
      await settled();
      expect(textOf(element)).to.equal('1');
      for (const name of ['b', 'view']) {
        const own = log.filter((entry) => entry.slice(1) === name);
        expect(own).to.eql([`+${name}`, `-${name}`, `+${name}`]);
      }
    });

    it("whose cleanup sets state during removal changes the parent's view, and is kept", async () => {
      const parent = await mount((host) => (host.count = useState(0)).value);
      const child = await mount(() => {
        const own = useState(0);
        useSomeEffect(() => () => flushSync(() => (parent.count.value = own.value = 1)), []);
        return own.value;
      });
      child.remove();
      await settled();
      expect([textOf(parent), textOf(child)]).to.eql(['1', '0']);
      container().append(child);
      await settled();
      expect(textOf(child)).to.equal('1');
    });
  });
}

describe('removal in mid-render', () => {
  it('by the body starts no effect, until the element returns', async () => {
    const leave = firstTime((host) => host.remove());
    const element = await mount((host) => {
      leave(host);
      useEffect(logging(log, 'a'), []);
      return 'shown';
    });
    expect(log).to.eql([]);
    container().append(element);
    await settled();
    expect([log, textOf(element)]).to.eql([['+a'], 'shown']);
  });

  it('while the DOM is written starts no effect, not even in a new inline scope', async () => {
    const leave = firstTime((host) => host.remove());
    const view = () => useEffect(logging(log, 'view'), []);
    const element = await mount((host) => {
      useEffect(logging(log, 'a'), []);
      return html`<p ${ref(() => leave(host))}></p>${hookScope(view)}`;
    });
    expect(log).to.eql([]);
    container().append(element);
    await settled();
    expect(log).to.eql(['+view', '+a']);
  });
});
