import type { AsyncDirective } from 'lit/async-directive.js';
import type { ChildPart } from 'lit/html.js';
import { commitAs, DomScope, SCOPE, type ScopedNode } from '../dom/dom-scope.js';
import type { Range } from '../dom/range.js';
import type { Scope } from '../runtime/scope.js';
import { rankLater, rankViews } from './view-order.js';

export type ViewFunction = (...args: never[]) => unknown;

/** The scope of a position in a template. */
export class InlineScope extends DomScope {
  readonly #directive: AsyncDirective;
  readonly #part: ChildPart;

  constructor(
    directive: AsyncDirective,
    part: ChildPart,
    public view: ViewFunction,
    public args: unknown[],
  ) {
    super();
    this.#directive = directive;
    this.#part = part;
  }

  get node(): Node {
    return this.#part.startNode!;
  }

  get range(): Range {
    return { start: this.node, end: this.#part.endNode! };
  }

  get host(): HTMLElement | undefined {
    const host = this.#part.options?.host;
    return host instanceof HTMLElement ? host : undefined;
  }

  get name(): string {
    const view = this.view.name ? `The view ${this.view.name}` : 'An inline scope';
    return this.host ? `${view} in <${this.host.localName}>` : view;
  }

  get allowsChangingHooks(): boolean | undefined {
    return (this.host as ScopedNode | undefined)?.[SCOPE]?.allowsChangingHooks;
  }

  override start(): void {
    super.start();
    rankLater(this);
  }

  override findParent(): Scope | undefined {
    rankViews();
    return super.findParent();
  }

  /** lit drops a new template whose values throw, and never tells the directives already in it. */
  get #isAbandoned(): boolean {
    if (this.hasFinishedBody || this.node.isConnected || !this.host?.isConnected) return false;
    return this.node.getRootNode({ composed: true }) instanceof DocumentFragment;
  }

  override render(): void {
    if (this.#isAbandoned) this.stop();
    else super.render();
  }

  body(): unknown {
    const { view, args } = this;
    return view(...(args as never[]));
  }

  commit(content: unknown): void {
    commitAs(this, () => this.#directive.setValue(content));
  }
}
