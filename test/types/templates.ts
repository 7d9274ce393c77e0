import {
  classMap,
  errorBoundary,
  hookScope,
  hookView,
  html,
  ifDefined,
  keyed,
  lazy,
  live,
  nothing,
  render,
  repeat,
  styleMap,
  suspense,
  svg,
  type View,
} from 'hook-element';
import { LitElement, type TemplateResult } from 'lit';
import { typeOf, type Todo } from './expect-type.js';

const row = hookView((todo: Todo, isOpen?: boolean) => html`${todo.title}${isOpen}`);
typeOf(row).is<(todo: Todo, isOpen?: boolean) => View>();
typeOf(hookScope(() => 1)).is<View>();
// @ts-expect-error: another argument
row('title');
// @ts-expect-error: content, not a function
hookScope(html``);
// @ts-expect-error: a view is opaque
void hookScope(() => 1).values;

const first = hookView(<T>(items: T[], show: (item: T) => string) => show(items[0]));
first([1], (item) => (typeOf(item).is<number>(), ''));

declare const todos: Todo[];
render(
  html`<p class=${classMap({ a: true })} style=${styleMap({ top: '0' })} id=${ifDefined('a')} .title=${live('a')}>
    ${repeat(
      todos,
      (todo) => todo.id,
      (todo) => keyed(todo.id, row(todo)),
    )}${nothing}${svg``}
  </p>`,
  document.body,
);
html`` satisfies TemplateResult;

export class Host extends LitElement {
  render() {
    return row(todos[0]);
  }
}

const guarded = errorBoundary(
  (error, reset) => {
    typeOf(error).is<unknown>();
    typeOf(reset).is<() => void>();
  },
  html``,
);
typeOf(guarded).is<View>();
typeOf(suspense('Loading', () => guarded)).is<View>();
// @ts-expect-error: the fallback is a function
errorBoundary(html``, html``);

typeOf(lazy(async () => ({ default: row }))).is<typeof row>();
// @ts-expect-error: no default export
lazy(async () => ({ row }));
