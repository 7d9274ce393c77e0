import { nothing, render } from 'lit/html.js';
import { finish, resetProgress } from './progress.js';
import * as scenarios from './scenarios.js';

/**
 * Gives the runner its handle on this page, as `globalThis.bench`.
 * `subject` may have `rowView`, `shapes` and `effectsSurviveMoves`.
 */
export function expose(subject = {}) {
  let container;
  let scenario;

  globalThis.bench = {
    setUp(name, size) {
      resetProgress();
      container = document.body.appendChild(document.createElement('div'));
      container.hidden = true;
      const create = subject.shapes?.[name] ? scenarios.shape : scenarios[name];
      scenario = create({ container, size, subject, name });
      return finish();
    },
    run: (step) => finish(scenario.steps[step]()),
    check: () => scenario.check(),
    // From a task, so that no stack keeps garbage alive.
    collectGarbage: () => globalThis.gc({ type: 'major', execution: 'async' }),
    tearDown() {
      // Views are cleaned up only by rendering over them.
      render(nothing, container);
      container.remove();
      container = scenario = undefined;
      return finish();
    },
  };
}
