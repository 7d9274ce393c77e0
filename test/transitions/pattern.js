import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { container, nextTask, textOf } from '../support/elements.js';
import { isChromium } from '../support/engine.js';
import { deferred } from '../support/promises.js';
import { onElements, onReact, onViews } from '../support/libraries.js';

/** Loads that end when the test says so. Like a cache, it gives one promise for each name. */
class Service {
  #loads = new Map();

  #load(name) {
    if (!this.#loads.has(name)) this.#loads.set(name, deferred());
    return this.#loads.get(name);
  }

  get = (name) => this.#load(name).promise;
  answer = (name, value = name) => this.#load(name).resolve(value);
  refuse = (name) => this.#load(name).reject(`no ${name}`);
}

function findDeep(root, id) {
  for (const element of root.querySelectorAll('*')) {
    const found =
      element.id === id ? element : element.shadowRoot && findDeep(element.shadowRoot, id);
    if (found) return found;
  }
}

/** Real keys where the test runner can send them, and the browser's own editing elsewhere. */
async function type(keys) {
  if (isChromium) return sendKeys({ type: keys });
  for (const key of keys) {
    document.execCommand('insertText', false, key);
    await nextTask();
  }
}

const nextFrame = () => new Promise(requestAnimationFrame);

/**
 * Runs a pattern on React, on views and on elements. `play(library, page)` shows an application and
 * takes steps, each with the text that the page must then show. Between two steps, a frame may
 * show only one of those two texts, or one that the step lists after its own.
 */
export function pattern(title, play) {
  describe(title, () => {
    for (const library of [onReact, onViews, onElements]) {
      it(`on ${library.name}`, async function () {
        this.timeout(30_000);
        const node = container();
        const service = new Service();
        let unmount;

        async function step(action, expected, ...alsoPainted) {
          const allowed = [textOf(node), expected, ...alsoPainted];
          const painted = [];
          let isOver = false;
          const watching = (async () => {
            while (!isOver) await nextFrame().then(() => painted.push(textOf(node)));
          })();
          await library.act(action);
          isOver = true;
          await watching;

          expect(textOf(node)).to.equal(expected);
          expect(allowed).to.include.members(painted);
        }

        const steps = {
          load: service.get,
          find: (id) => findDeep(node, id),
          step,
          show: (content, ...texts) =>
            step(() => (unmount = library.mount(node, content)), ...texts),
          click: (id, ...texts) => step(() => findDeep(node, id).click(), ...texts),
          type: (keys, ...texts) => step(() => type(keys), ...texts),
          answer: (name, ...texts) => step(() => service.answer(name), ...texts),
          answerWith: (name, value, ...texts) => step(() => service.answer(name, value), ...texts),
          refuse: (name, ...texts) => step(() => service.refuse(name), ...texts),
        };
        try {
          await play(library, steps);
        } finally {
          await library.act(() => unmount?.());
        }
      });
    }
  });
}
