import { claimHook } from '../../runtime/body.js';
import { Effect } from '../../runtime/effect.js';
import { LAYOUT } from '../../runtime/hook.js';
import type { Scope } from '../../runtime/scope.js';
import { requireHost } from './host.js';

class AssignedElements extends Effect {
  elements: Element[] = [];
  #root: ParentNode | undefined;
  #name = '';
  #slot: HTMLSlotElement | undefined;

  constructor(scope: Scope) {
    super(scope, LAYOUT);
  }

  /** After every render, because any of them may add, remove or rename the slot. */
  follow(root: ParentNode, name: string): void {
    const listen = (): void => {
      this.#root = root;
      this.#name = name;
      root.addEventListener('slotchange', this);
      this.handleEvent();
    };
    this.request(listen, undefined);
  }

  handleEvent(): void {
    const slots = [...this.#root!.querySelectorAll('slot')];
    this.#watch(slots.find((slot) => slot.name === this.#name));
    const assigned = this.#slot?.assignedElements() ?? [];
    const { elements } = this;
    if (assigned.length === elements.length && assigned.every((it, at) => it === elements[at]))
      return;
    this.elements = assigned;
    this.scope.invalidate();
  }

  /** The change of a slot that is removed does not reach the root. */
  #watch(slot: HTMLSlotElement | undefined): void {
    if (slot === this.#slot) return;
    this.#slot?.removeEventListener('slotchange', this);
    this.#slot = slot;
    slot?.addEventListener('slotchange', this);
  }

  override stop(): void {
    super.stop();
    this.#root?.removeEventListener('slotchange', this);
    this.#watch(undefined);
  }
}

/**
 * Gives the elements that are assigned to one of the host's slots, and keeps them current.
 *
 * @example
 * const actions = useSlot('actions');
 * return html`<footer ?hidden=${!actions.length}><slot name="actions"></slot></footer>`;
 */
export function useSlot(name = ''): Element[] {
  const host: HTMLElement & { renderRoot?: ParentNode } = requireHost('useSlot');
  const hook = claimHook('useSlot', AssignedElements);
  const root = host.renderRoot ?? host.shadowRoot;
  if (!root || root === host) {
    throw new Error(`${hook.scope.name} called useSlot, but only a shadow root has slots.`);
  }
  hook.follow(root, name);
  return hook.elements;
}
