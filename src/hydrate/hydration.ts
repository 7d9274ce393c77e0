import { CONTENT_MARKER } from '../element/render-options.js';
import { ElementScope } from '../element/element-scope.js';
import { afterRenders } from '../runtime/scheduler.js';
import type { Scope } from '../runtime/scope.js';
import type { ServedRender } from '../runtime/served.js';
import { commentText, Hole, readOpening } from './hole.js';
import { STAND_IN } from './markers.js';

/** `null` for a scope that has no server's HTML, or no more. */
const HYDRATION = Symbol();

type ServedScope = Scope & { [HYDRATION]?: Hydration | null };

/** The server's HTML for one scope, until the scope's first commit takes it over. */
export class Hydration implements ServedRender {
  readonly label: string;
  readonly #ids: string[];
  readonly #start: ChildNode;
  readonly #end: Node | null;
  readonly #steps: (() => void)[] = [];

  /** The HTML is, or will be by the commit, between `start` and `end`. */
  constructor(
    readonly scope: ServedScope,
    readonly opening: Comment,
    start: Node,
    end: Node | null,
  ) {
    [, this.label, ...this.#ids] = readOpening(opening)!;
    this.#start = start as ChildNode;
    this.#end = end;
    scope[HYDRATION] = this;
  }

  nextId(): string | undefined {
    const id = this.#ids.shift();
    return id && decodeURIComponent(id);
  }

  afterHydration(step: () => void): void {
    this.#steps.push(step);
  }

  commit(write: () => void): void {
    const { scope, opening } = this;
    scope[HYDRATION] = null;
    if (scope instanceof ElementScope) {
      scope.declarativeNodes = undefined;
      opening.data = '';
      // It has adopted its sheets by now.
      for (let style; (style = opening.nextSibling as Element)?.matches?.(`style[${STAND_IN}]`);)
        style.remove();
    }
    this.#steps.forEach(afterRenders);
    new Hole(this.#start).fill(this.#end, write);
  }
}

function findHydration(scope: ElementScope): Hydration | undefined {
  const { root, host } = scope;
  const [start, end] =
    root === host
      ? [...host.childNodes].filter((node) => commentText(node) === CONTENT_MARKER)
      : [root.firstChild, null];
  const opening = root === host ? end && start!.nextSibling : start;
  return readOpening(opening) && new Hydration(scope, opening as Comment, start!, end);
}

export function hydrationOf(scope: ServedScope): Hydration | null {
  if (scope[HYDRATION] === undefined) {
    scope[HYDRATION] = (scope instanceof ElementScope && findHydration(scope)) || null;
  }
  return scope[HYDRATION];
}
