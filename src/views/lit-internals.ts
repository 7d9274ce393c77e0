// All that views lean on of lit's private members. lit keeps these names stable across its
// releases, and test/views/lit-internals.test.js fails by name if one goes.
//
// lit tells async directives of their removal through a tree of the parts above them. It finds the
// branch to tell by a part's committed value, but a list and lit's `keyed` overwrite that value
// first, and lit's `repeat` passes over a directive that is itself the item. No public API can
// mend that, so the parts above our directives get a disconnect callback of ours.
import { AsyncDirective, Directive } from 'lit/async-directive.js';
import { getCommittedValue, setCommittedValue } from 'lit/directive-helpers.js';
import type { ChildPart, Part, RootPart } from 'lit/html.js';

/** Which of lit's builds a page gets does not follow from which of ours it gets. */
const isMinified = '_$AT' in Directive.prototype;

const PARENT = (isMinified ? '_$AM' : '_$parent') as 'parent';
const CHILDREN = (isMinified ? '_$AN' : '_$disconnectableChildren') as 'children';
const INITIALIZE = (isMinified ? '_$AT' : '_$initialize') as 'initialize';
const TELL_PART = (isMinified ? '_$AP' : '_$notifyConnectionChanged') as 'tellPart';
const TELL_DIRECTIVE = (isMinified ? '_$AO' : '_$notifyDirectiveConnectionChanged') as 'tell';

type TellPart = (isConnected: boolean, isClearing?: boolean, fromItem?: number) => void;

/** A part, a template's instance or a directive, in that tree. */
interface Branch {
  parent?: Branch;
  children?: Set<Branch> | OnlyChild;
  tellPart?: TellPart;
  tell?(isConnected: boolean): void;
  initialize?(part: Part, parent: Part): void;
  readonly startNode?: Node;
  readonly element?: Node;
}

/** Most branches have one child, and a `Set` takes five times the memory of this stand-in. */
class OnlyChild {
  #child: Branch | undefined;

  get size(): number {
    return this.#child ? 1 : 0;
  }

  has(child: Branch): boolean {
    return child === this.#child;
  }

  add(child: Branch): void {
    if (this.#child) child[PARENT]![CHILDREN] = new Set([this.#child, child]);
    else this.#child = child;
  }

  delete(child: Branch): void {
    if (this.has(child)) this.#child = undefined;
  }

  [Symbol.iterator](): Iterator<Branch> {
    return (this.#child ? [this.#child] : []).values();
  }
}

let litTellPart: TellPart;

/** Makes sure that the async directives on `part` hear of it, whatever replaces what holds them. */
export function guardRemoval(part: Part): void {
  let branch = part as Branch | undefined;
  for (; branch && branch[TELL_PART] !== tellPart; branch = branch[PARENT]) {
    if (!branch[TELL_PART]) continue;
    litTellPart = branch[TELL_PART];
    branch[TELL_PART] = tellPart;
  }
}

function tellPart(this: ChildPart & Branch, ...args: Parameters<TellPart>): void {
  const [, isClearing, fromItem] = args;
  if (!isClearing || fromItem !== undefined) return litTellPart.apply(this, args);
  const committed = getCommittedValue(this);
  for (const child of this[CHILDREN]!) {
    // Not every directive that clears a part gives it another value.
    if (child === committed) setCommittedValue(this);
    if (child === committed || isShownIn(this, child)) disconnect(child);
  }
}

/** Not so the part's own directive, nor a new template, which waits in a fragment for the clearing. */
function isShownIn(part: ChildPart, child: Branch): boolean {
  if (child instanceof Directive) return child instanceof Tenant;
  const [{ startNode, element }] = child.startNode ? [child] : child[CHILDREN]!;
  return (startNode ?? element)!.getRootNode() === part.startNode!.getRootNode();
}

function disconnect(branch: Branch): void {
  (AsyncDirective.prototype as Branch)[TELL_DIRECTIVE]!.call(branch, false);
}

/** Disconnects all that `part` holds for good, its own directive too, and leaves its nodes. */
export function disconnectPart(part: ChildPart): void {
  if ((part as Branch)[CHILDREN]?.size) disconnect(part as Branch);
}

/**
 * Content of ours that has taken a child position. Like a template's instance it is the position's
 * committed value, and lives until that is cleared, through whichever directives it came.
 */
export abstract class Tenant extends AsyncDirective {
  /** The position must be empty. A value of the same `kind` updates it, and others replace it. */
  constructor(
    position: ChildPart,
    public kind: object,
  ) {
    super(position);
    let branch = position as Branch | undefined;
    for (; branch && !branch[CHILDREN]; branch = branch[PARENT]) branch[CHILDREN] = new OnlyChild();
    (this as Branch)[INITIALIZE]!(position, position);
    guardRemoval(position);
    setCommittedValue(position, this);
  }

  render(): void {}
}

type PartClass = new (start: Node, end: Node, parent: unknown, options: unknown) => ChildPart;

function insertPart(position: ChildPart, before: Node | null, parent?: ChildPart): ChildPart {
  const parentNode = position.startNode!.parentNode!;
  return new (position.constructor as PartClass)(
    parentNode.insertBefore(document.createComment(''), before),
    parentNode.insertBefore(document.createComment(''), before),
    parent,
    position.options,
  );
}

/** Adds an empty part with two markers of its own to `position`. */
export function addPart(position: ChildPart, before = position.endNode): ChildPart {
  return insertPart(position, before, position);
}

/** The same, but it hears nothing from above: its owner calls `setConnected`. */
export function addRootPart(position: ChildPart, before = position.endNode): RootPart {
  return insertPart(position, before) as RootPart;
}
