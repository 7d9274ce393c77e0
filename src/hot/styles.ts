import type { CSSResult } from '@lit/reactive-element/css-tag.js';
import type { ElementScope } from '../element/element-scope.js';
import type { HookElement } from '../element/hook-element.js';
import { adoptStyles, stylesByClass, stylesOf } from '../element/styles.js';

/** Every sheet that a class has had. An element that is out of the page may still hold any. */
const formerSheets = new WeakMap<object, unknown[]>();

/** Makes the class read its `styles` again. */
export function retireStyles(Class: object): void {
  const sheets = stylesByClass.get(Class)?.map((style) => (style as CSSResult).styleSheet ?? style);
  formerSheets.set(Class, [...(formerSheets.get(Class) ?? []), ...(sheets ?? [])]);
  stylesByClass.delete(Class);
}

const rootOf = (scope: ElementScope): ShadowRoot => scope.root.getRootNode() as ShadowRoot;

export function dropFormerStyles(scope: ElementScope): void {
  const former = formerSheets.get(scope.host.constructor);
  if (!former) return;
  const root = rootOf(scope);
  root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => !former.includes(sheet));
}

export function adoptCurrentStyles(scope: ElementScope): void {
  try {
    adoptStyles(rootOf(scope), stylesOf(scope.host.constructor as typeof HookElement, scope.name));
  } catch (error) {
    scope.report(error);
  }
}
