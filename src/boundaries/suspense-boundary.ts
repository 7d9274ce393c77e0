import { lookUp } from '../context/site.js';
import { onCommit } from '../runtime/body.js';
import { noteCause } from '../runtime/checks/records.js';
import { DEV } from '../runtime/dev.js';
import type { Hook } from '../runtime/hook.js';
import type { Scope } from '../runtime/scope.js';
import { countBoundary } from '../transitions/waiting.js';
import { Curtain } from './curtain.js';
import { SUSPENSE, type Wait } from './suspense-key.js';

/** Another copy of the library provides a `Wait` too, but is not found here. */
const boundaries = /* @__PURE__ */ new WeakMap<Wait, SuspenseBoundary>();

export function boundaryOf(wait: Wait | undefined): SuspenseBoundary | undefined {
  return boundaries.get(wait!);
}

export function boundaryAround(node: Node | undefined): SuspenseBoundary | undefined {
  return boundaryOf(lookUp<Wait>(SUSPENSE, node));
}

/** The state of one `suspense`. */
export class SuspenseBoundary implements Hook {
  holdsEffects = false;
  /** Down while something waits behind the fallback. */
  readonly curtain = new Curtain(() => {
    if (DEV) noteCause(this.scope, this);
    this.scope.wake();
  });
  readonly wait: Wait = () => this.curtain.lower();
  #showsFallback = false;
  #isInPage = false;

  constructor(readonly scope: Scope) {
    boundaries.set(this.wait, this);
  }

  /** Whether there is content on screen for a transition to keep. */
  get showsContent(): boolean {
    return this.#isInPage && !this.#showsFallback && !this.curtain.isDown;
  }

  /** Says whether this render shows the fallback. */
  take(holdsEffects: boolean): boolean {
    if (this.#showsFallback !== this.curtain.isDown) {
      this.#showsFallback = this.curtain.isDown;
      this.scope.hasChanges = true;
    }
    if (this.holdsEffects && !holdsEffects) this.curtain.releaseWaiting();
    this.holdsEffects = holdsEffects;
    if (!this.#isInPage) onCommit(() => this.#setInPage(true));
    return this.#showsFallback;
  }

  #setInPage(isInPage: boolean): void {
    if (isInPage !== this.#isInPage) countBoundary(isInPage ? 1 : -1);
    this.#isInPage = isInPage;
  }

  stop(): void {
    this.#setInPage(false);
    // A slotted element stays in the page.
    this.curtain.releaseWaiting();
  }
}
