import { ERROR_BOUNDARY, type ErrorHandler } from '../boundaries/boundary-lookup.js';
import { ProviderKind } from '../context/provider-directive.js';
import type { ScopeKind } from '../views/hook-view.js';
import type { ViewCall } from '../views/view-call.js';
import { Provision, type Place } from './place.js';
import { closing, viewOpening } from './ranges.js';
import { ServerScope } from './server-scope.js';
import { Boundary } from './task.js';
import type { Writer } from './writer.js';

type Body = (...args: unknown[]) => unknown;

class ViewScope extends ServerScope {
  readonly host: HTMLElement | undefined;
  readonly #body: Body;
  readonly #args: unknown[];

  constructor(writer: Writer, place: Place, { kind, args }: ViewCall) {
    super(writer.request, place);
    const { body } = kind as ScopeKind;
    this.host = writer.scope?.host;
    this.#body = body ?? (args[0] as Body);
    this.#args = body ? args : [];
  }

  get name(): string {
    const view = this.#body.name ? `The view ${this.#body.name}` : 'An inline scope';
    return this.host ? `${view} in <${this.host.localName}>` : view;
  }

  body(): unknown {
    return (0, this.#body)(...this.#args);
  }

  protected write(writer: Writer, content: unknown): void {
    if (this.host) writer.html += viewOpening(++writer.level, this.idList);
    writer.writeValue(this.inner, content);
    if (this.host) writer.html += closing(writer.level--);
  }
}

export function writeView(writer: Writer, place: Place, call: ViewCall, isItem: boolean): void {
  if (!(call.kind instanceof ProviderKind))
    return new ViewScope(writer, place, call).writeTo(writer);
  const { key } = call.kind;
  const [value, content] = call.args;
  if (key === ERROR_BOUNDARY) return writeBoundary(writer, place, value as ErrorHandler, content);
  const context = new Provision(key, value, place.context);
  writer.writeValue({ ...place, context }, content, isItem);
}

/** `errorBoundary` is a view that provides a handler, and shows its fallback once that is called. */
function writeBoundary(writer: Writer, place: Place, handle: ErrorHandler, content: unknown): void {
  const view = writer.scope!;
  const writeFallback = (later: Writer): void => later.writeValue(place, view.run(later));
  const boundary = new Boundary(writer.request, place, writeFallback, writer.fork());
  boundary.handle = handle;
  const context = new Provision(ERROR_BOUNDARY, handle, place.context, boundary);
  const writeContent = (inner: Writer, inside: Place): void => inner.writeValue(inside, content);
  boundary.setContent(writer.capture(writeContent, { ...place, context }));
  writer.add(boundary);
}
