// Turns a template, once, into steps: runs of finished HTML, and what depends on values or on a
// place. parse5 reads it as a browser reads it for lit, so both find the same tree.
import type { TemplateResult } from 'lit/html.js';
import {
  html as spec,
  parse,
  parseFragment,
  serialize,
  type DefaultTreeAdapterTypes,
} from 'parse5';
import { bindingMarker, BOUND_SUFFIX, markedHtmlOf } from '../hydrate/lit-internals.js';
import { CLOSE, digestOf, OPEN } from '../hydrate/markers.js';
import { attributeHtml, escapeHtml } from './escape.js';
import { closing, opening } from './ranges.js';

type Node = DefaultTreeAdapterTypes.ChildNode;
type Element = DefaultTreeAdapterTypes.Element;

export type Step = string | Hole | Attribute | TextRun | Tag;

/** A child binding. */
export interface Hole {
  readonly is: 'hole';
  readonly index: number;
}

/** Values, from the one at `index` on, between `strings`. Without any it is static. */
export interface Interpolation {
  readonly index: number;
  readonly strings: string[];
}

/** The content of a `<textarea>` or a `<title>`, where a comment would be text. */
export interface TextRun extends Interpolation {
  readonly is: 'text';
}

export interface Attribute extends Interpolation {
  readonly is: 'static' | 'attribute' | 'boolean' | 'property' | 'event' | 'directive';
  readonly name: string;
}

/** An element whose HTML takes more than writing its attributes one by one. */
export interface Tag {
  readonly is: 'tag';
  readonly name: string;
  readonly isHtml: boolean;
  readonly attributes: Attribute[];
  readonly children: Step[];
  readonly end: string;
}

const VOID =
  /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;
const RAW_TEXT = /^(script|style|xmp|iframe|noembed|noframes|plaintext)$/;
const DEPENDS_ON_PLACE = /-|^(slot|style|option|fieldset)$/;
const DOCUMENT = /^\s*<(!doctype|html)[\s>]/i;
const KINDS: Record<string, Attribute['is'] | undefined> = {
  '?': 'boolean',
  '.': 'property',
  '@': 'event',
};

class Compiler {
  readonly #marker = bindingMarker();
  readonly #hasMarkers: boolean;
  #boundNames: string[] = [];
  #valueCount = 0;

  constructor(hasMarkers: boolean) {
    this.#hasMarkers = hasMarkers;
  }

  compile(result: TemplateResult): Step[] {
    const [html, boundNames] = markedHtmlOf(result);
    this.#boundNames = boundNames;
    const isDocument = !this.#hasMarkers && DOCUMENT.test(html);
    let nodes = (isDocument ? parse : parseFragment)(html, { scriptingEnabled: false }).childNodes;
    // lit puts an <svg> or a <math> around those templates, to have them parsed as such.
    if (result._$litType$ !== 1) nodes = [...(nodes[0] as Element).childNodes, ...nodes.slice(1)];
    const steps = this.#nodes(nodes, []);
    if (this.#valueCount !== result.strings.length - 1) {
      throw new TypeError(
        'A binding stands where HTML has no place for one, such as a tag name or a repeated ' +
          `attribute, in the template: ${result.strings.join('${…}').trim().slice(0, 200)}`,
      );
    }
    return steps;
  }

  #nodes(nodes: Node[], steps: Step[]): Step[] {
    for (const node of nodes) {
      if ('tagName' in node) this.#element(node, steps);
      else if ('value' in node) add(steps, escapeHtml(node.value));
      else if ('data' in node) this.#comment(node.data, steps);
      else add(steps, '<!doctype html>');
    }
    return steps;
  }

  #comment(data: string, steps: Step[]): void {
    const { index, strings } = this.#interpolate(data);
    if (data === `?${this.#marker}`) {
      if (this.#hasMarkers) add(steps, `<!--${OPEN}-->`);
      add(steps, { is: 'hole', index });
      if (this.#hasMarkers) add(steps, `<!--${CLOSE}-->`);
    } else if (data !== '?') {
      // As in lit, a binding in a comment shows nothing. The "?" is its end of a last binding.
      add(steps, `<!--${strings.join(' ')}-->`);
    }
  }

  #interpolate(text: string): Interpolation {
    const strings = text.split(this.#marker);
    const index = this.#valueCount;
    this.#valueCount += strings.length - 1;
    return { index, strings };
  }

  #element(element: Element, steps: Step[]): void {
    const name = element.tagName;
    const isHtml = element.namespaceURI === spec.NS.HTML;
    const attributes = element.attrs.map((attribute) => this.#attribute(attribute));
    const children = this.#children(element, isHtml);
    const end = isHtml && VOID.test(name) ? '' : `</${name}>`;
    if (DEPENDS_ON_PLACE.test(name) || attributes.some(needsWholeTag)) {
      return add(steps, { is: 'tag', name, isHtml, attributes, children, end });
    }
    add(steps, `<${name}`);
    for (const attribute of attributes) {
      if (attribute.is === 'static')
        add(steps, attributeHtml(attribute.name, attribute.strings[0]));
      else if (attribute.is !== 'event') add(steps, attribute);
    }
    for (const step of ['>', ...children, end]) add(steps, step);
  }

  #attribute({ name, prefix, value }: Element['attrs'][number]): Attribute {
    if (name.startsWith(this.#marker)) {
      return { is: 'directive', name: '', index: this.#valueCount++, strings: ['', ''] };
    }
    if (!name.endsWith(BOUND_SUFFIX)) {
      return {
        is: 'static',
        name: prefix ? `${prefix}:${name}` : name,
        index: 0,
        strings: [value],
      };
    }
    const spelled = this.#boundNames.shift() ?? '';
    const kind = KINDS[spelled[0]];
    return {
      is: kind ?? 'attribute',
      name: kind ? spelled.slice(1) : spelled,
      ...this.#interpolate(value),
    };
  }

  #children(element: Element, isHtml: boolean): Step[] {
    const name = element.tagName;
    const isTemplate = isHtml && name === 'template';
    if (isTemplate || RAW_TEXT.test(name)) {
      const html = serialize(element);
      if (html.includes(this.#marker)) throw refusalOfBindingIn(name);
      return [html];
    }
    const [first] = element.childNodes;
    const text = first && 'value' in first ? first.value : '';
    const steps: Step[] = [];
    // A parser drops one line feed at the start of these.
    const mayStartWithLineFeed = text.startsWith('\n') || text.startsWith(this.#marker);
    const startsWithBareHole = !this.#hasMarkers && first && 'data' in first;
    if (/^(pre|listing|textarea)$/.test(name) && (mayStartWithLineFeed || startsWithBareHole)) {
      steps.push('\n');
    }
    if (!text.includes(this.#marker)) return this.#nodes(element.childNodes, steps);
    return [...steps, { is: 'text', ...this.#interpolate(text) }];
  }
}

function needsWholeTag({ is, name }: Attribute, index: number, all: Attribute[]): boolean {
  if (is === 'property' || is === 'directive' || name === 'slot') return true;
  // Of two attributes with one name a parser takes the first, where lit's binding would win.
  return is !== 'event' && all.findIndex((other) => other.name === name) < index;
}

function add(steps: Step[], step: Step): void {
  // Not `+`, which gives a tree of strings that every render would have to walk again.
  if (typeof step === 'string' && typeof steps.at(-1) === 'string')
    steps.push([steps.pop(), step].join(''));
  else if (step) steps.push(step);
}

export function holdsRawText(tag: string): boolean {
  return RAW_TEXT.test(tag);
}

export function refusalOfBindingIn(tag: string): Error {
  return new TypeError(
    `A binding inside <${tag}> is refused on the server, because no text can be escaped there. ` +
      'Pass the value in an attribute, a property or a CSS custom property.',
  );
}

/** A template's steps for each level of markers. */
const compiled = new WeakMap<object, Step[][]>();

/** Only what an element renders is hydrated, so the page's own templates, at `level` 0, get no markers. */
export function stepsOf(result: TemplateResult, level: number): Step[] {
  return compiled.get(result.strings)?.[level] ?? compile(result, level);
}

function compile(result: TemplateResult, level: number): Step[] {
  const { strings } = result;
  // First, because it refuses an object that only looks like a template, such as users' JSON.
  const inner = new Compiler(level > 0).compile(result);
  const steps: Step[] = [];
  if (level) add(steps, opening(level, digestOf(strings)));
  for (const step of inner) add(steps, step);
  if (level) add(steps, closing(level));
  if (!compiled.has(strings)) compiled.set(strings, []);
  return (compiled.get(strings)![level] = steps);
}
