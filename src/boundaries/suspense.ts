import { guard } from 'lit/directives/guard.js';
import { html, nothing } from 'lit/html.js';
import { provideTo } from '../context/provider-directive.js';
import { claimHook } from '../runtime/body.js';
import type { Scope } from '../runtime/scope.js';
import { hookView, renderContent, type Content, type View } from '../views/hook-view.js';
import { SUSPENSE, type Wait } from './suspense-key.js';

class Waiting {
  readonly #scope: Scope;
  #count = 0;
  #isShown = false;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  readonly wait: Wait = () => {
    this.#add(1);
    return () => this.#add(-1);
  };

  #add(change: number): void {
    this.#count += change;
    this.#scope.wake();
  }

  /** Says whether this render shows the fallback. */
  take(): boolean {
    if (this.#isShown !== this.#count > 0) {
      this.#isShown = !this.#isShown;
      this.#scope.hasChanges = true;
    }
    return this.#isShown;
  }
}

function suspenseView(fallback: unknown, content: unknown): unknown {
  const waiting = claimHook('suspense', Waiting);
  const isWaiting = waiting.take();
  // Showing the fallback is no reason to run the content again, which would only suspend again.
  const guarded = guard([content], () => provideTo(SUSPENSE, waiting.wait, content));
  // The style is set as a property, which a Content Security Policy allows.
  const style = isWaiting ? 'display:none' : 'display:contents';
  return html`<div .style=${style} ?hidden=${isWaiting}>${guarded}</div>${isWaiting ? fallback : nothing}`;
}

const boundary = /* @__PURE__ */ hookView(suspenseView);

/**
 * Hides `content` and shows `fallback` while a scope in there waits for a promise that it `use`s.
 *
 * @example
 * suspense(html`<p>Loading…</p>`, () => html`<p>${use(userPromise).name}</p>`);
 */
export function suspense(fallback: unknown, content: Content): View {
  return boundary(renderContent(fallback), renderContent(content));
}
