import { afterRenders } from '../runtime/scheduler.js';

type Field = HTMLInputElement & Partial<Pick<HTMLSelectElement, 'options'>>;

function stateOf(field: Field): string {
  return [
    field.value,
    field.checked,
    ...[...(field.options ?? [])].map((option) => option.selected),
  ].join();
}

/** Only a reset tells what a field showed at first: a range or a select makes up a value. */
function isEdited(field: Field): boolean {
  const form = document.createElement('form');
  const copy = form.appendChild(field.cloneNode(true) as Field);
  HTMLFormElement.prototype.reset.call(form);
  return stateOf(copy) !== stateOf(field);
}

/**
 * If the user has changed `field`, shields it from this render's writes, which would also move the
 * caret, and then sends the events that its new listeners have missed.
 */
export function keepEdits(field: Field): void {
  if (!isEdited(field)) return;
  const shielded = [field, ...(field.options ?? [])].flatMap((node) =>
    ['value', 'checked', 'selected', 'selectedIndex'].map((name) => {
      const get = (): unknown => Reflect.get(Object.getPrototypeOf(node), name, node);
      Object.defineProperty(node, name, { configurable: true, get, set() {} });
      return [node, name] as const;
    }),
  );
  afterRenders(() => {
    for (const [node, name] of shielded) Reflect.deleteProperty(node, name);
    if (field.type === 'radio' && !field.checked) return;
    field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    // Text that is still being typed has its change to come.
    if (!field.matches(':focus:read-write'))
      field.dispatchEvent(new Event('change', { bubbles: true }));
  });
}
