import type { Class, Node } from 'estree';
import { isLibrary, isOwnFile, nameOf, rootOf, type Source } from './syntax.js';

export type ClassNode = Class & Node;

const BUILT_IN = /^(\w*(Error|Event|Array|Map|Set)|HTML\w*Element|EventTarget|Promise|Object)$/;
const LIFECYCLE =
  /^((dis)?connected|connectedMove|adopted|attributeChanged|form(Associated|Disabled|Reset|StateRestore))Callback$/;

export const isClass = (node: Node): node is ClassNode => /^Class(Decl|Expr)/.test(node.type);

const hasBody = (node: ClassNode): boolean =>
  node.body.body.some((member) => 'key' in member && nameOf(member.key) === 'hookBody');

/** Only the browser can tell what a base from another file, or from a mixin, is. */
export function mayBeElement(node: ClassNode, source: Source): boolean {
  const base = node.superClass;
  if (!base) return false;
  if (hasBody(node) || base.type === 'CallExpression') return true;
  const from = source.importOf(base)?.from;
  if (from) return isLibrary(from) || isOwnFile(from);
  const name = nameOf(rootOf(base));
  const declaration = source.declarations.get(name);
  if (!declaration) return !BUILT_IN.test(name);
  return !isClass(declaration) || (declaration !== node && mayBeElement(declaration, source));
}

/** Whether the module itself shows that the class is an element. */
export function isSurelyElement(node: ClassNode, source: Source): boolean {
  const base = node.superClass;
  return !!base && (hasBody(node) || source.libraryName(base) === 'HookElement');
}

/** The text of what existing elements have used up, or the browser has read once and for all. */
export function fixedParts(node: ClassNode, source: Source): Record<string, string> {
  const parts: Record<string, string> = { 'the base class': source.textOf(node.superClass!) };
  for (const member of node.body.body) {
    if (member.type === 'StaticBlock' || member.static) continue;
    const name = source.textOf(member.key);
    const text = source.textOf(member);
    if (member.type !== 'MethodDefinition') parts[`the field ${name}`] = text;
    else if (member.kind === 'constructor') parts['the constructor'] = text;
    else if (LIFECYCLE.test(name)) parts[`the ${name}`] = text;
  }
  return parts;
}

/** The class whose private name this is. */
export function ownerOfPrivate(name: string, ancestors: Node[]): ClassNode | undefined {
  return ancestors
    .filter(isClass)
    .find(({ body }) =>
      body.body.some(
        (member) =>
          'key' in member && member.key.type === 'PrivateIdentifier' && member.key.name === name,
      ),
    );
}
