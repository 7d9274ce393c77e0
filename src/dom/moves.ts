import { attach } from '../runtime/attachments.js';
import type { Member } from '../runtime/hook.js';
import type { Scope } from '../runtime/scope.js';
import { parentOrHost, SCOPE, type ScopedNode } from './dom-scope.js';

/**
 * lit tells an inline scope nothing of a move, so a member that must know follows the nearest
 * element. Returns a function that ends this, if there was a need for it.
 */
export function followMoves(scope: Scope, member: Member): (() => void) | undefined {
  let node: ScopedNode | null | undefined = scope.node;
  while (node && !node[SCOPE]) node = parentOrHost(node);
  const element = node?.[SCOPE];
  if (!element || element === scope) return undefined;

  const follower: Member = { moved: () => member.moved?.() };
  attach(element, follower, () => follower);
  return () => element.attachments!.delete(follower);
}
