import { getDirectiveClass } from 'lit/directive-helpers.js';
import { PartType, type DirectiveResult, type PartInfo } from 'lit/directive.js';
import { noChange, nothing } from 'lit/html.js';
import { ViewCall } from '../views/view-call.js';
import type { Attribute, Interpolation } from './template.js';

export const CHILD: PartInfo = { type: PartType.CHILD };

/** Asks a directive for its `render`, which is how lit's directives are written to run here. */
export function resolve(value: unknown, part: PartInfo): unknown {
  while (typeof value === 'object' && !(value instanceof ViewCall)) {
    const Class = getDirectiveClass(value);
    if (!Class) break;
    const { values } = value as DirectiveResult as { values: unknown[] };
    value = new Class(part).render(...values);
  }
  return value === noChange ? nothing : value;
}

const PART_TYPES: Record<string, number | undefined> = {
  boolean: PartType.BOOLEAN_ATTRIBUTE,
  property: PartType.PROPERTY,
};

function isSingle({ strings }: Interpolation): boolean {
  return strings.length === 2 && !strings[0] && !strings[1];
}

function resolveIn(attribute: Attribute, value: unknown): unknown {
  if (typeof value !== 'object') return value === noChange ? nothing : value;
  const { is, name, strings } = attribute;
  if (value instanceof ViewCall && is !== 'property') {
    throw new TypeError(`A view belongs between tags or in a .property, not in "${name}".`);
  }
  const type = PART_TYPES[is] ?? PartType.ATTRIBUTE;
  const part = { type, name, strings: isSingle(attribute) ? undefined : strings };
  return resolve(value, part as PartInfo);
}

/** What lit would commit for an attribute or a property: `nothing` if it is to be absent. */
export function valueOf(attribute: Attribute, values: unknown[]): unknown {
  const { index, strings } = attribute;
  if (isSingle(attribute)) return resolveIn(attribute, values[index]);
  let text = strings[0];
  for (let at = 1; at < strings.length; at++) {
    const value = resolveIn(attribute, values[index + at - 1]);
    if (value === nothing) return nothing;
    text += (value ?? '') + strings[at];
  }
  return text;
}

/** The text of an attribute, or `undefined` if it is absent. */
export function textOf(attribute: Attribute, values: unknown[]): string | undefined {
  const value = valueOf(attribute, values);
  if (value === nothing) return undefined;
  if (attribute.is === 'boolean') return value ? '' : undefined;
  return `${value ?? ''}`;
}
