import {
  bind,
  binding,
  html,
  ifDefined,
  ref,
  useEvent,
  useFormControl,
  useProperty,
  useRef,
} from 'hook-element';
import { defineTag } from '../../support/elements.js';

const properties = {
  // As in an input, the attribute is the default, which holds until something is written.
  defaultValue: { attribute: 'value', default: '' },
  value: { attribute: false },
  required: { type: Boolean, reflect: true },
  readOnly: { type: Boolean, attribute: 'readonly', reflect: true },
  pattern: { reflect: true },
};

/** A text control of ours, written to behave as `<input>` does. */
export const textControl = defineTag({ formAssociated: true, properties }, (host) => {
  const [written, write] = useProperty(host, 'value');
  const text = binding(() => host.value ?? host.defaultValue, write);
  const input = useRef();
  const change = useEvent(host, 'change');
  const { disabled } = useFormControl({
    value: written ?? host.defaultValue,
    validity: input,
    submitOnEnter: true,
    onReset: () => (host.value = undefined),
  });
  return html`<input ${ref(input)} ${bind(text)} @change=${() => change()} ?disabled=${disabled}
    ?required=${host.required} ?readonly=${host.readOnly} pattern=${ifDefined(host.pattern)}>`;
});
