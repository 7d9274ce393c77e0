import { captureErrors } from '../support/capture.js';
import { engine } from '../support/engine.js';
import { fuzzSettings } from '../support/fuzz-settings.js';
import { onElements, onReact, onViews } from '../support/libraries.js';
import { assertProperty, assertSame } from './assertions.js';
import { hasAny, programs } from './react-waiting/generator.js';
import { runWaiting } from './react-waiting/run.js';

const ourComponent = (kind) => (kind === 'view' ? onViews : onElements).component;

/** The boundaries whose content gave way to their fallback in one of a round's steps. */
function hiddenAgain({ before, texts }) {
  return texts.flatMap((text, at) => {
    const shown = (texts[at - 1] ?? before).match(/(?<=\(shows )\w+/g) ?? [];
    return shown.filter((path) => text.includes(`(waits ${path})`));
  });
}

const boundariesIn = (text) => String(text.match(/\((shows|waits) \w+/g));

const failuresIn = (text) => String(text.match(/\(failed \w+/g));

const pendingsOf = ({ texts }) => texts.map((text) => text.startsWith('pending'));

/** Parts of a transition may show earlier here, so the texts in between need not agree. */
function assertAgreement(ours, reacts, round, hasDeferredValues, where) {
  assertSame(ours.texts.at(-1), reacts.texts.at(-1), `the final text of ${where}`);
  assertSame(ours.effects, reacts.effects, `the effects that run after ${where}`);
  if (!round) return assertSame(ours.texts, reacts.texts, `the texts in ${where}`);
  // When React notices a rejection depends on which siblings it has tried.
  if (failuresIn(ours.before) !== failuresIn(ours.texts.at(-1))) return;
  // An urgent write renders without a waiting transition on React, and with it here.
  if (round.second && round.isSecondOtherKind) return;
  const [ourFirst, reactFirst] = [ours, reacts].map(({ texts }) => texts[round.settledBefore]);
  const [ourHidden, reactHidden] = [ours, reacts].map(hiddenAgain);
  if (hasDeferredValues && !round.isTransition) {
    // A part that was shown early can be suspended by the second write.
    if (round.second && ourFirst !== reactFirst) return;
    // React defers no value in hidden content. Here such content may show sooner, with a fallback
    // inside it that React's covers, or never be hidden at all.
    const uncovered = ourHidden.filter(
      (path) => !reactHidden.some((outer) => path.startsWith(outer)),
    );
    assertSame(uncovered, [], `the fallbacks that only show here in ${where}`);
  } else {
    assertSame(ourHidden, reactHidden, `the fallbacks in ${where}`);
  }
  // A boundary that came or went early decides whether the second write has content to keep.
  const differsEarly = (isPending, at) =>
    isPending && boundariesIn(ours.texts[at]) !== boundariesIn(reacts.texts[at]);
  if (round.second && pendingsOf(reacts).some(differsEarly)) return;
  assertSame(pendingsOf(ours), pendingsOf(reacts), `isPending in ${where}`);
}

describe('a random tree of boundaries whose promises settle in any order', () => {
  // Without frames to wait for, a deferred render takes a task.
  before(() => Object.defineProperty(document, 'hidden', { configurable: true, value: true }));
  after(() => delete document.hidden);

  it('ends as it does on React, with the same fallbacks on the way', async function () {
    // Shrinking a failure takes far longer than passing.
    this.timeout(0);
    const errors = captureErrors();
    await assertProperty(
      programs,
      async (program) => {
        const reacts = await runWaiting(program, onReact, () => onReact.component);
        const ours = await runWaiting(program, onViews, ourComponent);
        assertSame(errors.splice(0).map(String), [], 'the uncaught errors');
        ours.forEach((result, at) =>
          assertAgreement(
            result,
            reacts[at],
            program.rounds[at - 1],
            hasAny(program.root, 'defers'),
            at ? `round ${at}` : 'the mount',
          ),
        );
      },
      // A case takes WebKit several times as long.
      fuzzSettings(engine === 'webkit' ? 20 : 100),
    );
  });
});
