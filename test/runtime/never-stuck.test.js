import { expect } from '@open-wc/testing';
import {
  errorBoundary,
  flushSync,
  hookScope,
  html,
  useEffect,
  useLayoutEffect,
  useState,
} from 'hook-element';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import { captureErrors, captureWarnings } from '../support/capture.js';
import { container, defineTag, mount, nextTask, textOf } from '../support/elements.js';

const fail = (message) => {
  throw new Error(message);
};

async function expectUpdatesToGoOn() {
  let count;
  const element = await mount(() => (count = useState(0)).value);
  flushSync(() => count.value++);
  expect(textOf(element)).to.equal('1');
}

describe('the scheduler goes on', () => {
  it('after the search for a boundary has thrown, and reports both errors', async () => {
    const errors = captureErrors();
    errorBoundary(String, '');
    const element = document.createElement(defineTag(() => fail('body')));
    element.dispatchEvent = () => fail('search');
    container().append(element);
    await expectUpdatesToGoOn();
    expect(errors.map(({ message }) => message)).to.eql(['search', 'body']);
  });

  it("after a view's directive has thrown on its way out", async () => {
    const errors = captureErrors();
    const faulty = directive(
      class extends AsyncDirective {
        render() {}
        disconnected = () => fail('directive');
      },
    );
    let isShown;
    const element = await mount(() =>
      (isShown = useState(true)).value ? hookScope(() => html`${faulty()}`) : 'gone',
    );
    flushSync(() => (isShown.value = false));
    expect([textOf(element), errors.length]).to.eql(['gone', 1]);
    await expectUpdatesToGoOn();
  });
});

describe('a loop through an effect and resolved promises', () => {
  const GIVE_UP = 50_000;

  async function afterTurns(turns, update) {
    while (turns--) await null;
    update();
  }

  for (const [name, useLooping, delays] of [
    ['a layout effect', useLayoutEffect, [1]],
    ['a layout effect and a long chain', useLayoutEffect, [50]],
    ['a passive effect that the next render runs early', useEffect, [1, 4]],
  ]) {
    it(`gives timers their turns, in every build: ${name}`, async () => {
      captureWarnings();
      let [renders, timers] = [0, 0];
      const tag = defineTag(() => {
        const [, setState] = useState();
        useLooping(() => {
          if (timers === 3 || ++renders >= GIVE_UP) return;
          for (const turns of delays) afterTurns(turns, () => setState({}));
        });
      });
      container().append(document.createElement(tag));
      // After the loop of the test before, even the first flush may wait for a task.
      while (!renders) await nextTask();
      for (; timers < 3; timers++) await nextTask();
      expect(renders).to.be.within(1, GIVE_UP - 1);
    });
  }

  it('does not slow a long run of updates without effects', async () => {
    let count;
    const element = await mount(() => (count = useState(0)).value);
    for (let next = 1; next <= 1000; next++) {
      count.value = next;
      await null;
      expect(textOf(element)).to.equal(`${next}`);
    }
  });
});
