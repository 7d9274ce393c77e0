// What must hold of a stage, whatever was done to it.
import { assertSame, assertThat } from '../assertions.js';
import { outputOf, SCOPES } from './actors.js';

/** Holds after every operation, without waiting: cleanup is synchronous. */
export function assertNothingRunsWhileRemoved({ model, probes, complaints }) {
  assertSame(complaints, [], 'what the scopes saw');
  for (const probe of probes.filter(({ actor }) => !model.isLive(actor))) assertStopped(probe);
}

function assertStopped({ name, effects, runs }) {
  assertSame([...effects.keys()], [], `the effects that outlive ${name}`);
  assertThat(
    runs.every((run) => run.outcome || run.signal.aborted),
    `async work outlives ${name}`,
  );
}

/** Holds whenever the page has settled. */
export function assertSettledState(stage, reportedErrors) {
  assertNothingRunsWhileRemoved(stage);
  assertSame(reportedErrors.map(String).sort(), stage.thrown.map(String).sort(), 'the errors');
  for (const actor of stage.model.actors.values()) {
    if (stage.model.isLive(actor.name)) assertLiveActor(stage, actor);
  }
}

function assertLiveActor(stage, actor) {
  const element = stage.nodes.get(actor.name);
  const texts = stage.model.textsOf(actor.name);
  assertSame(
    Object.fromEntries(SCOPES.map((scope) => [scope, outputOf(element, scope)?.textContent])),
    texts,
    `what ${actor.name} shows`,
  );
  assertSame(
    element.getAttribute('mirrored'),
    actor.properties.mirrored ?? null,
    `the reflected attribute of ${actor.name}`,
  );

  for (const scope of SCOPES) {
    // A new layout replaces the view and the child.
    const probes = stage.probesOf(actor.name, scope);
    const current = probes.at(-1);
    probes.slice(0, -1).forEach(assertStopped);
    assertEffects(current, texts[scope], element.ownerDocument);
    assertLatestStartWon(current, actor, outputOf(element, scope).dataset);
    assertThat(
      current.mountCount <= actor.departures + 1,
      `${current.name} was restarted, though it only moved`,
    );
  }
  for (const scope of ['element', 'sibling']) {
    assertSame(
      stage.probesOf(actor.name, scope).length,
      1,
      `the lives of ${actor.name}'s ${scope}`,
    );
  }
}

function assertEffects({ name, effects, failedSetups }, text, document) {
  for (const effectName of ['layout', 'passive', 'mount']) {
    if (failedSetups.has(effectName)) continue;
    const effect = effects.get(effectName);
    const what = `the ${effectName} effect of ${name}`;
    assertThat(effect, `${what} is not running`);
    assertThat(effect.document === document, `${what} was set up in another document`);
    assertThat(
      effectName === 'mount' || `${text} `.startsWith(`${effect.inputs} `),
      `${what} has "${effect.inputs}", but the page shows "${text}"`,
    );
  }
}

function assertLatestStartWon(probe, actor, shown) {
  for (const name of ['load', 'save']) {
    const runs = probe.runs.filter((run) => run.name === name);
    const latest = runs.pop();
    const what = `the ${name} of ${probe.name}`;
    assertThat(
      runs.every((run) => run.outcome || run.signal.aborted),
      `${what} was superseded, but not aborted`,
    );
    const wasInterrupted = latest?.signal.aborted;
    assertThat(
      !wasInterrupted || (name === 'save' && latest.departures < actor.departures),
      `${what} was aborted and has no successor`,
    );
    if (name === 'load') assertSame(latest?.input, actor.count, `the input of ${what}`);
    const expected = !latest || wasInterrupted ? 'pending' : (latest.outcome ?? 'running');
    assertSame(shown[name], expected, `the phase of ${what}`);
  }
}
