import { isPrimitive, isTemplateResult, setCommittedValue } from 'lit/directive-helpers.js';
import { noChange, nothing, type ChildPart, type TemplateResult } from 'lit/html.js';
import { DEV } from '../runtime/dev.js';
import { holeAt, readOpening, type Hole } from './hole.js';
import { resolveDirectives, type SetValue } from './lit-internals.js';
import { digestOf } from './markers.js';
import { describeValue, warnOfMismatch } from './mismatch.js';
import { adoptTemplate } from './template.js';

const digests = new WeakMap<object, string>();

function claimTemplate(hole: Hole, part: ChildPart, result: TemplateResult): unknown {
  const { strings } = result;
  if (!digests.has(strings)) digests.set(strings, digestOf(strings));
  const writeValues = hole.claim(
    part.startNode!,
    (first, last) =>
      readOpening(first)?.[1] === digests.get(strings) && adoptTemplate(part, result, first, last),
  );
  if (writeValues) writeValues();
  return writeValues;
}

function claimText(hole: Hole, part: ChildPart, value: unknown): unknown {
  return hole.claim(part.startNode!, (first) => {
    if (first.nodeType !== 3) return false;
    const node = first as Text;
    const text = `${value}`;
    // A parser may split a long text.
    for (let rest; (rest = node.nextSibling as Text).nodeType === 3; rest.remove()) {
      node.appendData(rest.data);
    }
    if (node.data !== text) {
      if (DEV) warnOfMismatch(`it has ${describeValue(text)} for ${describeValue(node.data)}`);
      node.data = text;
    }
    setCommittedValue(part, value);
    return true;
  });
}

/** Says whether the server's nodes now show `value`. Lists and the like are left to lit. */
function claim(hole: Hole, part: ChildPart, value: unknown): unknown {
  if (isTemplateResult(value)) return claimTemplate(hole, part, value as TemplateResult);
  const isText = isPrimitive(value)
    ? (value ?? '') !== '' && value !== nothing && value !== noChange
    : !((value as Node).nodeType || Symbol.iterator in (value as object));
  return isText && claimText(hole, part, value);
}

/** Makes a part in a hole take the server's nodes, where lit would create them. */
export function claiming(setValue: SetValue): SetValue {
  return function (value, directiveParent) {
    const part = this as ChildPart;
    const hole = holeAt(part.startNode);
    if (!hole) return setValue.call(part, value, directiveParent);
    const resolved = resolveDirectives(part, value, directiveParent);
    // Under a parent with no directive, lit leaves the part's own alone.
    if (!claim(hole, part, resolved)) setValue.call(part, resolved, {});
  };
}
