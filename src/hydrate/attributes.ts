import { getCommittedValue, setCommittedValue } from 'lit/directive-helpers.js';
import { PartType } from 'lit/directive.js';
import { noChange, nothing, type AttributePart, type ChildPart } from 'lit/html.js';
import { DEV } from '../runtime/dev.js';
import { setValue } from './lit-internals.js';
import { describeValue, warnOfMismatch } from './mismatch.js';

/** Gives what lit would write, and lets the part remember it, but does not write it. */
function evaluate(part: AttributePart, values: unknown[], index: number): unknown {
  const { strings } = part;
  if (!strings) setCommittedValue(part, noChange);
  setValue(part, strings ? values : values[index], part, index, true);
  const committed = getCommittedValue(part as unknown as ChildPart) as unknown[];
  if (!strings) return committed;
  if (committed.includes(nothing)) return nothing;
  return strings.reduce((text, next, at) => text + (committed[at - 1] ?? '') + next);
}

/** Writes only what differs: the same `src` again reloads a frame, and `innerHTML` makes nodes. */
export function hydrateAttribute(part: AttributePart, values: unknown[], index: number): void {
  const { element, name } = part;
  const type: number = part.type;
  if (type === PartType.EVENT) return setValue(part, values[index]);
  const value = evaluate(part, values, index);
  if (value === noChange) return;
  const served = element.getAttribute(name);

  if (type === PartType.PROPERTY) {
    const target = element as unknown as Record<string, unknown>;
    const isShown =
      !element.localName.includes('-') && (value === target[name] || (served && value === served));
    if (!isShown) target[name] = value === nothing ? undefined : value;
    return;
  }
  const isFlag = type === PartType.BOOLEAN_ATTRIBUTE;
  const text =
    value === nothing || (isFlag && !value) ? null : isFlag ? (served ?? '') : `${value ?? ''}`;
  // The user may have opened or closed a <details>.
  if (text === served || (name === 'open' && element.localName === 'details')) return;
  // What is in a <noscript> is a copy outside the page.
  if (DEV && element.isConnected) {
    warnOfMismatch(
      `its <${element.localName}> has ${describeValue(text)} for ${describeValue(served)} as ${name}`,
    );
  }
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}
