import { isDirectiveResult, isTemplateResult } from 'lit/directive-helpers.js';
import { noChange, nothing, type TemplateResult } from 'lit/html.js';
import { ViewCall } from '../views/view-call.js';
import { CHILD, resolve, textOf } from './bound-values.js';
import { attributeHtml, escapeHtml } from './escape.js';
import type { Place } from './place.js';
import { stepsOf, type Step, type TextRun } from './template.js';
import { writeTag } from './write-tag.js';
import { writeView } from './write-view.js';
import type { IdSource, Writer } from './writer.js';

/** What an item counts towards a chunk beside its HTML, so that empty ones fill it too. */
const ITEM_COST = 8;

/** Writes what lit would show for `value` in a child position. */
export function writeValue(writer: Writer, place: Place, value: unknown, isItem = false): void {
  if (typeof value === 'number' && !isItem) return void (writer.html += value);
  if (
    value === nothing ||
    value === noChange ||
    value === undefined ||
    value === null ||
    value === ''
  )
    return;
  if (typeof value === 'object') {
    if (value instanceof ViewCall) return writeView(writer, place, value, isItem);
    if (isTemplateResult(value)) return writeTemplate(writer, place, value as TemplateResult);
    if (isDirectiveResult(value)) return writeValue(writer, place, resolve(value, CHILD), isItem);
    if ((value as Node).nodeType !== undefined) {
      throw new TypeError('A DOM node cannot be rendered on a server. Give a template.');
    }
    if (Symbol.iterator in value) {
      return writeItems(writer, place, (value as Iterable<unknown>)[Symbol.iterator]());
    }
  }
  writer.html += escapeHtml(`${value}`);
  // A parser would join it with the text of the next item.
  if (isItem && writer.scope?.host) writer.html += '<!---->';
}

/** `ids` is given where the list is all that the writer has left, so that the rest can count on. */
function writeItems(writer: Writer, place: Place, items: Iterator<unknown>, ids?: IdSource): void {
  while (!writer.request.hasGivenUp(place)) {
    if (writer.isFull) {
      const writeRest = (later: Writer): void => writeItems(later, place, items, later.ids);
      return writer.defer(place, writeRest, ids).schedule();
    }
    const item = items.next();
    if (item.done) return;
    writer.spent += ITEM_COST;
    writeValue(writer, place, item.value, true);
  }
}

function writeTemplate(writer: Writer, place: Place, result: TemplateResult): void {
  const { level } = writer;
  writeSteps(
    writer,
    place,
    stepsOf(result, writer.scope?.host ? ++writer.level : 0),
    result.values,
  );
  writer.level = level;
}

export function writeSteps(writer: Writer, place: Place, steps: Step[], values: unknown[]): void {
  for (const step of steps) {
    if (typeof step === 'string') {
      writer.html += step;
    } else if (step.is === 'hole') {
      writeValue(writer, place, values[step.index]);
    } else if (step.is === 'tag') {
      writeTag(writer, place, step, values);
    } else if (step.is === 'text') {
      writer.html += escapeHtml(joinText(step, values));
    } else {
      const text = textOf(step, values);
      if (text !== undefined) writer.html += attributeHtml(step.name, text);
    }
  }
}

function joinText({ index, strings }: TextRun, values: unknown[]): string {
  return strings.reduce((text, next, at) => text + plainText(values[index + at - 1]) + next);
}

function plainText(value: unknown): string {
  value = resolve(value, CHILD);
  if (isTemplateResult(value)) {
    throw new TypeError('<textarea> and <title> hold only text, not a template or a view.');
  }
  if (typeof value === 'object' && value && Symbol.iterator in value) {
    return Array.from(value as Iterable<unknown>, plainText).join('');
  }
  return value === nothing ? '' : `${value ?? ''}`;
}
