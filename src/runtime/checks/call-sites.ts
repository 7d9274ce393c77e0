import type { Hook } from '../hook.js';

const SHOWN_FRAMES = 3;

const stacks = /* @__PURE__ */ new WeakMap<Hook, string | undefined>();

export function rememberCallSite(hook: Hook): void {
  // The text, not the error: an error's frames would keep their receivers from being collected.
  stacks.set(hook, new Error().stack);
}

/** Shows where the hook being called, and the one that had its position before, were called. */
export function describeCallSites(kind: string | undefined, previous: Hook | undefined): string {
  return (
    (kind ? describe(`This render called ${kind}`, kind, new Error().stack) : '') +
    (previous
      ? describe(`The last render called ${previous.kind}`, previous.kind!, stacks.get(previous))
      : '')
  );
}

function describe(heading: string, kind: string, stack = ''): string {
  const frames = stack.split('\n').map((frame) => frame.trim());
  const lastOf = (name: string): number =>
    frames.findLastIndex((frame) => new RegExp(`^(at )?([\\w.]+\\.)?${name}[ @]`).test(frame));
  // Safari leaves out the frames of tail calls, so the hook's own may be missing.
  const lastInternal = Math.max(...[kind.split('(')[0], 'claimHook', 'addHook'].map(lastOf));
  const callers = frames.slice(lastInternal + 1, lastInternal + 1 + SHOWN_FRAMES);
  return `\n\n${heading}:\n    ${callers.join('\n    ')}`;
}
