import 'hook-element/hydrate';
import { define, html, nothing, render } from 'hook-element';
import { settled } from 'hook-element/testing';
import { nodesIn, served } from '../server/helpers.js';
import { captureErrors, captureWarnings } from '../support/capture.js';
import { textOf } from '../support/elements.js';
import { fuzzSettings } from '../support/fuzz-settings.js';
import { assertProperty, assertSame } from './assertions.js';
import { programs } from './react/generator.js';
import { treeOf } from './react/on-hook-element.js';
import { Recorder } from './react/recorder.js';

/** What the next `<program-root>` shows. A recorder could not travel as a property. */
let tree;
define('program-root', () => tree);

/** Also notes the page as the first render left it, before an effect can change it. */
class FirstRenderRecorder extends Recorder {
  constructor(root) {
    super(root);
    this.noteFirstRender = () => (this.first ??= { text: textOf(root), nodes: nodesIn(root) });
  }

  log(entry) {
    if (entry.type === 'setup') this.noteFirstRender();
    super.log({ ...entry, instance: entry.instance.name });
  }
}

/** Runs a program in `node`, which `start` fills and puts in the page. */
async function play({ root, batches }, node, start) {
  const recorder = new FirstRenderRecorder(node);
  const steps = [];
  tree = treeOf(root, recorder);
  try {
    for (const action of [
      start,
      ...batches.map((batch) => () => recorder.write(batch)),
      () => node.remove(),
    ]) {
      action();
      await settled();
      recorder.noteFirstRender();
      steps.push(recorder.takeStep());
    }
  } finally {
    node.remove();
  }
  return { first: recorder.first, steps };
}

describe('a random tree of components from a server', () => {
  it('shows what a browser shows, keeps every node, and then behaves the same', async function () {
    // Shrinking a failure takes far longer than passing.
    this.timeout(0);
    const errors = captureErrors();
    const warnings = captureWarnings();
    const page = html`<program-root></program-root>`;
    await assertProperty(
      programs,
      async (program) => {
        const blank = document.createElement('main');
        const fresh = await play(program, blank, () =>
          render(page, document.body.appendChild(blank)),
        );
        render(nothing, blank);

        tree = treeOf(program.root, new Recorder());
        const node = await served(page);
        const nodes = nodesIn(node);
        assertSame(textOf(node), fresh.first.text, "the server's text");

        const hydrated = await play(program, node, () => document.body.append(node));
        assertSame([...errors.splice(0).map(String), ...warnings.splice(0)], [], 'the complaints');
        assertSame(
          hydrated.first.nodes.map((kept) => nodes.indexOf(kept)),
          [...nodes.keys()],
          "the places of the server's nodes",
        );
        hydrated.steps.forEach((step, at) => assertSame(step, fresh.steps[at], `step ${at}`));
      },
      fuzzSettings(100),
    );
  });
});
