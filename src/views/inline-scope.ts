import { setChildPartValue } from 'lit/directive-helpers.js';
import type { ChildPart, RootPart } from 'lit/html.js';
import { commitAs, DomScope, SCOPE, type ScopedNode } from '../dom/dom-scope.js';
import type { Range } from '../dom/range.js';
import { noteCause } from '../runtime/checks/records.js';
import { DEV } from '../runtime/dev.js';
import type { Scope } from '../runtime/scope.js';
import { addPart } from './lit-internals.js';
import { placeLater, placeViews } from './view-order.js';

type Body = (...args: unknown[]) => unknown;

export interface ViewDefinition {
  /** A `hookScope` has none: its body is its argument. */
  readonly body: Body | undefined;
  readonly equals: (previousArgs: unknown[], nextArgs: unknown[]) => boolean;
}

/** The scope of a position in a template, or of a row of `repeat`. */
export class InlineScope extends DomScope {
  /** Its content, between two markers of its own. */
  readonly part: RootPart;
  args: unknown[] | undefined;

  constructor(
    readonly kind: ViewDefinition,
    position: ChildPart,
    before: Node | null,
  ) {
    super();
    this.part = addPart(position, before, true) as RootPart;
  }

  get node(): Node {
    return this.part.startNode!;
  }

  get range(): Range {
    return { start: this.node, end: this.part.endNode! };
  }

  get host(): HTMLElement | undefined {
    const host = this.part.options?.host;
    return host instanceof HTMLElement ? host : undefined;
  }

  get #body(): Body {
    return this.kind.body ?? (this.args![0] as Body);
  }

  get name(): string {
    const view = this.#body.name ? `The view ${this.#body.name}` : 'An inline scope';
    return this.host ? `${view} in <${this.host.localName}>` : view;
  }

  get allowsChangingHooks(): boolean | undefined {
    return (this.host as ScopedNode | undefined)?.[SCOPE]?.allowsChangingHooks;
  }

  /** Takes the arguments of a call. The first starts it, if its place `isConnected`. */
  receive(args: unknown[], isConnected: boolean): void {
    const previous = this.args;
    if (previous && this.kind.equals(previous, args)) return;
    this.args = args;
    if (DEV) noteCause(this, this.kind.body ? 'arguments' : 'parent');
    if (previous) this.invalidate();
    else if (isConnected) this.start();
  }

  override start(): void {
    super.start();
    placeLater(this);
    this.#connectDirectives(true);
  }

  override stop(): void {
    // Cleanups come first, because lit empties the refs.
    super.stop();
    this.#connectDirectives(false);
  }

  #connectDirectives(isConnected: boolean): void {
    try {
      this.part.setConnected(isConnected);
    } catch (error) {
      this.report(error);
    }
  }

  override findParent(): Scope | undefined {
    placeViews();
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
    const body = this.#body;
    return this.kind.body ? body(...this.args!) : body();
  }

  commit(content: unknown): void {
    commitAs(this, setChildPartValue, this.part, content);
  }
}
