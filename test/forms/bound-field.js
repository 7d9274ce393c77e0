import { bind, binding, useState } from 'hook-element';
import { settled } from 'hook-element/testing';
import { mount } from '../support/elements.js';

/**
 * Mounts `template(bind(state), host)`. What a field writes passes through `filter(next, current)`.
 * Gives the element, its first field, all its fields and the state.
 */
export async function mountBound(initial, template, filter = (next) => next) {
  let state;
  const element = await mount({ properties: { extra: Object } }, (host) => {
    state = useState(initial);
    const filtered = binding(
      () => state.value,
      (next) => (state.value = filter(next, state.value)),
    );
    return template(bind(filtered), host);
  });
  const fields = [...element.shadowRoot.querySelectorAll('input, select, textarea')];
  return { element, field: fields[0], fields, state };
}

/** Changes a field, and sends the events that a user's edit would. */
export function edit(field, value) {
  if (value !== undefined) field.value = value;
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
  return settled();
}

export function write(state, value) {
  state.value = value;
  return settled();
}
