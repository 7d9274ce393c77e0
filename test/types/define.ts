import { css, define, html, type HookElement, type PropertyType } from 'hook-element';
import { typeOf, type Todo } from './expect-type.js';

const List = define(
  'todo-list',
  {
    properties: {
      label: String,
      limit: Number,
      open: Boolean,
      list: Array,
      data: Object,
      callback: Function,
      untyped: { reflect: true },
      size: { default: 'm' },
      step: { type: Number, default: 1, reflect: true, attribute: 'data-step' },
      closed: { type: Boolean, default: false },
      todos: Array as PropertyType<Todo[]>,
      done: { type: Array as PropertyType<Todo[]>, default: () => [] },
      names: { type: Array, default: () => ['a'] },
      origin: { type: Object, default: (): Todo => ({ id: 0, title: '' }) },
      draft: { type: Object as PropertyType<Todo>, default: () => ({ id: 0, title: '' }) },
      tones: { type: Array as PropertyType<('soft' | 'loud')[]>, default: () => ['soft'] },
      empty: { type: Array, default: () => [] },
      chosen: Object as PropertyType<Todo>,
      current: { type: Object as PropertyType<Todo | null>, default: null },
      point: { type: Object, default: () => ({ x: 0 }) },
      tone: { type: String as PropertyType<'soft' | 'loud'>, default: 'soft' },
      pick: Function as PropertyType<(todo: Todo) => void>,
      format: { type: Function as PropertyType<(n: number) => string>, default: String },
      sort: { type: Function, default: () => [] },
      due: { converter: (text: string) => new Date(text) },
    },
    styles: [css``, [new CSSStyleSheet()]],
    shadow: { mode: 'closed', delegatesFocus: true },
    formAssociated: true,
    disableHooksRulesAssertion: true,
  },
  (host) => {
    typeOf(host.label).is<string | undefined>();
    typeOf(host.limit).is<number | undefined>();
    typeOf(host.open).is<boolean>();
    typeOf(host.list).is<unknown[] | undefined>();
    typeOf(host.data).is<Record<string, unknown> | undefined>();
    typeOf(host.callback?.(1, 'a')).is<unknown>();
    typeOf(host.untyped).is<string | undefined>();
    typeOf(host.size).is<string>();
    typeOf(host.step).is<number>();
    typeOf(host.closed).is<boolean>();
    typeOf(host.todos).is<Todo[] | undefined>();
    typeOf(host.done).is<Todo[]>();
    typeOf(host.names).is<string[]>();
    typeOf(host.origin).is<Todo>();
    typeOf(host.draft).is<Todo>();
    typeOf(host.tones).is<('soft' | 'loud')[]>();
    typeOf(host.empty).is<unknown[]>();
    typeOf(host.chosen).is<Todo | undefined>();
    typeOf(host.current).is<Todo | null>();
    typeOf(host.point).is<{ x: number }>();
    typeOf(host.tone).is<'soft' | 'loud'>();
    typeOf(host.pick).is<((todo: Todo) => void) | undefined>();
    typeOf(host.format).is<(n: number) => string>();
    typeOf(host.due).is<Date | undefined>();
    typeOf(host.updateComplete).is<Promise<boolean>>();
    typeOf(host.renderRoot).is<ShadowRoot | HTMLElement>();
    // @ts-expect-error: not declared
    return host.other;
  },
);

// The returned class
const list = new List();
typeOf(list.step).is<number>();
list.step = 2;
list.callback = (todo: Todo) => todo.id;
list satisfies HookElement;
List satisfies CustomElementConstructor;
// @ts-expect-error: a Number
list.step = '2';
// @ts-expect-error: not in the union
list.tone = 'other';
// @ts-expect-error: read-only
list.updateComplete = Promise.resolve(true);

declare const node: Node;
if (node instanceof List) typeOf(node.done).is<Todo[]>();

declare global {
  interface HTMLElementTagNameMap {
    'todo-list': InstanceType<typeof List>;
  }
}
typeOf(document.createElement('todo-list').step).is<number>();

export class LongList extends List {
  static properties = { pages: Number };
  declare pages?: number;
  hookBody() {
    typeOf(this.step).is<number>();
    return html`${super.hookBody()}${this.pages}`;
  }
}

// Options whose functions have parameters without annotations
define(
  'x-a',
  {
    properties: {
      step: { type: Number, default: 1, hasChanged: (next, old) => next !== old },
      words: { converter: (text) => text.split(' ') },
      date: {
        converter: {
          fromAttribute: (text) => new Date(text),
          toAttribute: (date: Date) => date.toISOString(),
        },
      },
      rank: { type: Number, hasChanged: (next: number, old: number) => next > old },
    },
  },
  ({ step, words, date, rank }) => {
    typeOf(step).is<number>();
    typeOf(words).is<string[] | undefined>();
    typeOf(date).is<Date | undefined>();
    typeOf(rank).is<number | undefined>();
  },
);

// Declarations that are kept in a constant, and a name that HTMLElement has too
const properties = {
  step: { type: Number, default: 1 },
  open: { type: Boolean, default: false },
  title: String,
};
define('x-b', { properties }, ({ step, open, title }) => {
  typeOf(step).is<number>();
  typeOf(open).is<boolean>();
  typeOf(title).is<string>();
});

define('x-c', (host) => typeOf(host).is<HookElement>());
// @ts-expect-error: without properties there are none
define('x-d', { shadow: false }, ({ step }) => step);
// @ts-expect-error: no body
define('x-e', { shadow: false });
// @ts-expect-error: no such option
define('x-f', { style: css`` }, () => '');
// @ts-expect-error: styles are not text
define('x-g', { styles: 'p {}' }, () => '');
// @ts-expect-error: no such type
define('x-h', { properties: { due: Date } }, () => '');
// @ts-expect-error: a default of another type
define('x-i', { properties: { step: { type: Number, default: '1' } } }, () => '');
// @ts-expect-error: a Boolean is false by default
define('x-j', { properties: { open: { type: Boolean, default: true } } }, () => '');
// @ts-expect-error: an Array's default is a function
define('x-k', { properties: { list: { type: Array, default: [] } } }, () => '');
// @ts-expect-error: no such mode
define('x-l', { shadow: { mode: 'opened' } }, () => '');
// @ts-expect-error: a misspelt property option
define('x-m', { properties: { step: { type: Number, defualt: 1 } } }, () => '');
const tone = { type: String as PropertyType<'soft' | 'loud'>, default: 'other' } as const;
// @ts-expect-error: a default outside the union
define('x-n', { properties: { tone } }, () => '');
