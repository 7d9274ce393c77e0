// The development build's view of a scope's life: what `inspect`, strict mode and hot reload share.
import { runBody } from '../body.js';
import type { Scope } from '../scope.js';
import { isThenable } from '../thenable.js';
import { recordOf, viewsOf } from './records.js';
import { noteTemplateOwner } from './rendered-values.js';
import { decideStrictness, isStrict } from './strict-mode.js';
import { warnOnce } from './warn.js';

/** What hot reload is told, and where it may step in. */
export interface HotReloader {
  started(scope: Scope): void;
  stopped(scope: Scope): void;
  /** Runs the body of `scope` by calling `run`. */
  runBody(scope: Scope, run: (scope: Scope) => unknown): unknown;
  /** May put a hook at `position`. Gives the argument with which a new one would be made. */
  claim(scope: Scope, position: number, kind: string, argument: unknown): unknown;
}

let reloader: HotReloader | undefined;

export function installHotReloader(installed: HotReloader): void {
  reloader = installed;
}

export function noteStart(scope: Scope): void {
  decideStrictness(scope);
  recordOf(scope).nextCauses = new Set(['connection']);
  const { host } = scope;
  if (host && host !== scope.node) viewsOf(host).add(scope);
  reloader?.started(scope);
}

export function noteStop(scope: Scope): void {
  if (scope.host) viewsOf(scope.host).delete(scope);
  reloader?.stopped(scope);
}

export function noteClaim<T>(scope: Scope, position: number, kind: string, argument: T): T {
  return reloader ? (reloader.claim(scope, position, kind, argument) as T) : argument;
}

/** `runBody`, with the development build's bookkeeping and checks. */
export function runCheckedBody(scope: Scope): unknown {
  const record = recordOf(scope);
  record.renders++;
  record.causes = record.nextCauses;
  record.nextCauses = new Set();

  const run = (): unknown => (reloader ? reloader.runBody(scope, runBody) : runBody(scope));
  if (isStrict(scope)) {
    run();
    scope.commitSteps = undefined;
  }
  const content = run();

  // It set its own state, and runs again as part of the same render.
  if (scope.isDirty) {
    record.renders--;
    record.nextCauses = new Set([...record.causes, ...record.nextCauses]);
  }
  noteTemplateOwner(scope.name);
  // A tested hook may return a promise; a template cannot show one.
  if (scope.node && isThenable(content)) {
    warnOnce(
      `${scope.name} has an async body, but a template cannot show a promise. ` +
        'Make it a plain function, and load with useAsync, or with use inside suspense.',
    );
  }
  return content;
}
