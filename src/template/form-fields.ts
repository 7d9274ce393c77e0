export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** How one kind of field holds a value. */
export interface FieldKind {
  /** `current` is the bound value, whose type a choice keeps. */
  read(field: never, current: unknown): unknown;
  shows(field: never, value: unknown): boolean;
  write(field: never, value: unknown): void;
}

function asText(value: unknown): string {
  return String(value ?? '');
}

/** An option's value is text, but a number that is bound to it should stay one. */
function like(current: unknown, text: string): unknown {
  return typeof current === 'number' && text !== '' && !Number.isNaN(+text) ? +text : text;
}

const text: FieldKind = {
  read: (field: Field) => field.value,
  shows: (field: Field, value) => field.value === asText(value),
  write(field: HTMLInputElement, value) {
    const { selectionStart, selectionEnd, selectionDirection, value: before } = field;
    field.value = asText(value);
    if (selectionStart === null || !field.matches(':focus')) return;
    // Counted from the end, the caret stays put when what was just typed is changed or refused.
    const shift = (offset: number): number =>
      Math.max(0, offset + field.value.length - before.length);
    field.setSelectionRange(shift(selectionStart), shift(selectionEnd!), selectionDirection!);
  },
};

const number: FieldKind = {
  read: (field: HTMLInputElement) => (field.value === '' ? undefined : field.valueAsNumber),
  // "1.0" on its way to "1.05" shows 1 already, and must not be tidied.
  shows: (field: HTMLInputElement, value) =>
    field.value === asText(value) || field.valueAsNumber === value,
  write: text.write,
};

const checkbox: FieldKind = {
  read: (field: HTMLInputElement) => field.checked,
  shows: (field: HTMLInputElement, value) => field.checked === !!value,
  write: (field: HTMLInputElement, value) => (field.checked = !!value),
};

const radio: FieldKind = {
  read: (field: HTMLInputElement, current) =>
    field.checked ? like(current, field.value) : current,
  shows: (field: HTMLInputElement, value) => field.checked === (field.value === asText(value)),
  write: (field: HTMLInputElement, value) => (field.checked = field.value === asText(value)),
};

const select: FieldKind = {
  read: (field: HTMLSelectElement, current) => like(current, field.value),
  shows: (field: HTMLSelectElement, value) =>
    field.selectedIndex >= 0 && text.shows(field as never, value),
  write: (field: HTMLSelectElement, value) => (field.value = asText(value)),
};

function asTexts(values: unknown): string[] {
  return Array.from((values ?? []) as unknown[], asText);
}

const multipleSelect: FieldKind = {
  read: (field: HTMLSelectElement, current) =>
    Array.from(field.selectedOptions, ({ value }) => like((current as unknown[])?.[0], value)),
  shows(field: HTMLSelectElement, values) {
    const chosen = asTexts(values);
    return [...field.options].every((option) => option.selected === chosen.includes(option.value));
  },
  write(field: HTMLSelectElement, values) {
    const chosen = asTexts(values);
    for (const option of field.options) option.selected = chosen.includes(option.value);
  },
};

const KINDS: Record<string, FieldKind | undefined> = {
  number,
  range: number,
  checkbox,
  radio,
  'select-one': select,
  'select-multiple': multipleSelect,
};

/** Asked each time, because a template may set `type` or `multiple` after `bind` has run. */
export function kindOf(field: Field): FieldKind {
  return KINDS[field.type] ?? text;
}
