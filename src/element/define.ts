import type { CSSResultGroup } from '@lit/reactive-element/css-tag.js';
import { assertFunction } from '../runtime/assert-function.js';
import { DEV } from '../runtime/dev.js';
import { checkElementOptions } from './checks/options.js';
import { propertiesOf } from './declarations.js';
import { HookElement } from './hook-element.js';
import { declaredMethod } from './methods.js';
import { classesOfDefine } from './property-values.js';
import type { CheckedDefaults, PropertyDeclarations, PropertyValues } from './property-types.js';

/** The static fields of a `HookElement`, as options of `define`. */
export interface ElementOptions<P = PropertyDeclarations> {
  properties?: P & CheckedDefaults<P>;
  styles?: CSSResultGroup;
  shadow?: Partial<ShadowRootInit> | boolean;
  formAssociated?: boolean;
  disableHooksRulesAssertion?: boolean;
}

/** An element with the properties that `P` declares. */
export type DefinedElement<P> = HookElement & PropertyValues<P>;

/** The class that `define` returns. */
export type DefinedClass<P> = Omit<typeof HookElement, 'prototype'> & {
  new (): DefinedElement<P>;
  prototype: DefinedElement<P>;
};

type Body = (host: HookElement) => unknown;

/**
 * Registers an element whose `hookBody` is `body`, and returns its class.
 *
 * @example
 * define('my-greeting', { properties: { name: String } }, ({ name }) => html`Hello, ${name}`);
 */
export function define(tag: string, body: Body): DefinedClass<Record<never, never>>;
export function define<P extends PropertyDeclarations = Record<never, never>>(
  tag: string,
  options: ElementOptions<P>,
  body: (host: DefinedElement<P>) => unknown,
): DefinedClass<P>;
export function define(tag: string, options: object, lastArgument?: unknown): object {
  const body = (lastArgument ?? options) as Body;
  class Defined extends HookElement {
    declare static methods?: object;

    override hookBody(): unknown {
      return body(this);
    }
  }
  if (options !== body) {
    if (DEV && lastArgument) checkElementOptions(options ?? {}, `<${tag}>`);
    Object.assign(Defined, options);
  }
  for (const name in Defined.methods) Reflect.set(Defined.prototype, name, declaredMethod(name));
  classesOfDefine.add(Defined);
  // Before the registry does it, so that an error names the tag.
  propertiesOf(Defined, `<${tag}>`);
  try {
    assertFunction(body, 'define', '() => html`…`');
    (globalThis.customElements as CustomElementRegistry | undefined)?.define(tag, Defined);
  } catch (error) {
    // The browser says that a tag is invalid or taken, but Safari not which one.
    throw new Error(`Cannot define <${tag}>. ${(error as Error).message}`, { cause: error });
  }
  return Defined;
}
