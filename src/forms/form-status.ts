import { useContextAs } from '../context/consumer.js';

/** What a form with `formAction` is submitting. */
export type FormStatus =
  | { readonly pending: false; readonly data: null; readonly method: null; readonly action: null }
  | {
      readonly pending: true;
      readonly data: FormData;
      readonly method: string;
      readonly action: (data: FormData) => unknown;
    };

export const FORM_STATUS = /* @__PURE__ */ Symbol.for('hook-element.formStatus');

export const IDLE: FormStatus = /* @__PURE__ */ Object.freeze({
  pending: false,
  data: null,
  method: null,
  action: null,
});

/**
 * Gives the status of the `formAction` form around this scope, through shadow roots too.
 *
 * @example
 * const { pending } = useFormStatus();
 * return html`<button ?disabled=${pending}>Send</button>`;
 */
export function useFormStatus(): FormStatus {
  return (useContextAs('useFormStatus', FORM_STATUS) as FormStatus | undefined) ?? IDLE;
}
