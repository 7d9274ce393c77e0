import { parseFragment, type DefaultTreeAdapterTypes } from 'parse5';
import { propertiesOf } from '../element/declarations.js';
import { classFor } from './dom-shim.js';
import { attributesHtml } from './escape.js';
import { markupOf, type Markup } from './markup.js';
import type { Place } from './place.js';
import { writeInSlot } from './slots.js';
import { contentsStandIn } from './styles.js';
import type { Tag } from './template.js';
import { HostScope } from './write-host.js';
import type { Writer } from './writer.js';

export function writeTag(writer: Writer, place: Place, tag: Tag, values: unknown[]): void {
  const Class = tag.isHtml && tag.name.includes('-') ? classFor(tag.name) : undefined;
  const markup = markupOf(tag, values, Class && propertiesOf(Class));
  writeInSlot(writer, place, markup.attributes.get('slot') ?? '', (writer, place) => {
    if (Class) new HostScope(writer, place, Class, tag, values, markup).writeTo(writer);
    else writePlainTag(writer, place, tag, values, markup);
  });
}

function writePlainTag(
  writer: Writer,
  place: Place,
  tag: Tag,
  values: unknown[],
  markup: Markup,
): void {
  const { name } = tag;
  const { attributes, content, selection } = markup;
  const { nonce } = writer.request.options;
  if (name === 'slot') place.root.addSlot(attributes.get('name') ?? '', place);
  if (name === 'style' && nonce !== undefined) attributes.set('nonce', nonce);
  if (name === 'fieldset' && attributes.has('disabled'))
    place = { ...place, isInDisabledFieldset: true };
  if (selection) place = { ...place, selection };

  const standIn = contentsStandIn(attributes, nonce);
  const writeChildren = (inner: Writer): void => {
    if (content === undefined) inner.writeSteps(place, tag.children, values);
    else inner.html += content;
  };
  if (name === 'option' && place.selection)
    return writeOption(writer, place, attributes, writeChildren);
  writer.html += `<${name}${attributesHtml(attributes)}>${standIn}`;
  writeChildren(writer);
  writer.html += tag.end;
}

/** An option without a value has its text for one, so its children come before its tag. */
function writeOption(
  writer: Writer,
  place: Place,
  attributes: Map<string, string>,
  writeChildren: (writer: Writer) => void,
): void {
  const pieces = writer.capture((inner) => {
    inner.spent = -Infinity;
    writeChildren(inner);
    inner.spent = writer.spent + writer.html.length;
  }, place);
  const value =
    attributes.get('value') ??
    optionText(pieces.filter((piece) => typeof piece === 'string').join(''));
  if (place.selection!.includes(value)) attributes.set('selected', '');
  else attributes.delete('selected');
  for (const piece of [`<option${attributesHtml(attributes)}>`, ...pieces, '</option>'])
    writer.add(piece);
}

function optionText(html: string): string {
  const textOf = (node: DefaultTreeAdapterTypes.Node): string =>
    'childNodes' in node ? node.childNodes.map(textOf).join('') : 'value' in node ? node.value : '';
  return textOf(parseFragment(html))
    .split(/[\t\n\f\r ]+/)
    .filter(Boolean)
    .join(' ');
}
