import { SCOPE } from '../dom/dom-scope.js';
import type { HookElement } from '../element/hook-element.js';
import { requireHost } from '../element/hooks/host.js';
import { internalsOf } from '../element/hooks/internals.js';
import { matches } from '../element/property-values.js';
import { claimHook, onCommit } from '../runtime/body.js';
import { noteCause } from '../runtime/checks/records.js';
import { DEV } from '../runtime/dev.js';
import { Effect } from '../runtime/effect.js';
import { LAYOUT } from '../runtime/hook.js';
import { flushSync } from '../runtime/scheduler.js';
import type { Scope } from '../runtime/scope.js';

export interface FormControlOptions {
  /** What the form submits under the host's `name` attribute. `null` or `undefined` is nothing. */
  value: string | number | File | FormData | null | undefined;
  validity?: ValidityStateFlags;
  /** What the browser says while the control is invalid. */
  message?: string;
  /** The element in the shadow root that the browser points at and focuses when it says so. */
  anchor?: HTMLElement | { readonly current: HTMLElement | null | undefined } | null;
  onReset?(): void;
  /** The browser restores the page or fills the form in. */
  onRestore?(state: string | File | FormData | null, mode: 'restore' | 'autocomplete'): void;
}

export interface FormControlState {
  readonly form: HTMLFormElement | null;
  /** By the host's `disabled` attribute, or by a `fieldset`. */
  readonly disabled: boolean;
}

class FormControl extends Effect {
  readonly host: HookElement;

  constructor(scope: Scope) {
    super(scope, LAYOUT);
    this.host = scope.host as HookElement;
    if (!this.host[SCOPE] || !(this.host.constructor as typeof HookElement).formAssociated) {
      throw new Error(
        `${scope.name} called useFormControl, which needs a HookElement with formAssociated: true.`,
      );
    }
  }

  follow(options: FormControlOptions): void {
    // The host renders for a change of form or fieldset, but may not run an inline scope again.
    if (this.scope !== this.host[SCOPE]) this.host.addController(this);
    // Before the effects, which is when a form action resets its form. And flushed, because a
    // script that resets a form expects to read the new values from it.
    onCommit(() => (this.host[SCOPE].onFormReset = () => flushSync(() => options.onReset?.())));
    this.request(() => this.#publish(options), undefined);
  }

  hostUpdate(): void {
    if (DEV) noteCause(this.scope, this);
    this.scope.invalidate();
  }

  #publish({ value, validity = {}, message, anchor, onRestore }: FormControlOptions): void {
    const element = this.host[SCOPE];
    const internals = internalsOf(this.host);
    internals.setFormValue(typeof value === 'number' ? String(value) : (value ?? null));
    internals.setValidity(
      validity,
      message || 'Please enter a valid value.',
      (anchor && 'current' in anchor ? anchor.current : anchor) ?? undefined,
    );
    const restored = element.restoredForm as Parameters<NonNullable<typeof onRestore>> | undefined;
    element.restoredForm = undefined;
    if (restored) onRestore?.(...restored);
  }

  override stop(): void {
    super.stop();
    this.host.removeController(this);
    // A removed element keeps its value, like an input. One that only lost this hook does not.
    if (!this.host[SCOPE].isActive) return;
    this.host[SCOPE].onFormReset = undefined;
    this.#publish({ value: null });
  }
}

/**
 * Makes a `formAssociated` element submit, validate and reset like a native input.
 *
 * @example
 * const [stars, setStars] = useState(0);
 * useFormControl({ value: stars, validity: { valueMissing: !stars }, onReset: () => setStars(0) });
 */
export function useFormControl(options: FormControlOptions): FormControlState {
  const host = requireHost('useFormControl');
  claimHook('useFormControl', FormControl).follow(options);
  return { form: internalsOf(host).form, disabled: matches(host, ':disabled') };
}
