import { attributeNames, holdsJson } from './attributes.js';
import type { HookElement } from './hook-element.js';
import type { PropertyOptions } from './property-types.js';
import { readProperty, writeProperty, type Host } from './property-values.js';

/** A declared property, as every instance of a class shares it. */
export interface Property {
  readonly name: string;
  /** Where an element keeps the value, which is `undefined` while the property is not set. */
  readonly key: symbol;
  /** Where an element keeps the default that was made for it. */
  readonly defaultKey: symbol;
  readonly attributes: string[];
  readonly options: PropertyOptions;
}

const TYPES: unknown[] = [undefined, String, Number, Boolean, Array, Object, Function];
const RESERVED = /^(hookBody|renderRoot|updateComplete|requestUpdate|(add|remove)Controller)$/;

/** Grows whenever a definition may be about to upgrade elements. */
export let classCount = 0;

const propertiesByClass = /* @__PURE__ */ new WeakMap<object, Property[]>();

/** Gives a class's properties, inherited ones too. The first call checks them and adds accessors. */
export function propertiesOf(Class: typeof HookElement, label?: string): Property[] {
  return propertiesByClass.get(Class) ?? declare(Class, label ?? Class.name);
}

function declare(Class: typeof HookElement, label: string): Property[] {
  const Parent = Object.getPrototypeOf(Class) as typeof HookElement;
  const properties = 'hookBody' in Parent.prototype ? [...propertiesOf(Parent)] : [];
  const declarations = Class.properties === Parent.properties ? {} : Class.properties;

  for (const [name, declaration] of Object.entries(declarations ?? {})) {
    const isOptions = declaration && typeof declaration === 'object' && !Array.isArray(declaration);
    const options = (isOptions ? declaration : { type: declaration ?? null }) as PropertyOptions;
    const inherited = properties.find((other) => other.name === name);
    const property = {
      name,
      key: inherited?.key ?? Symbol(name),
      defaultKey: Symbol(name),
      attributes: attributeNames(name, options),
      options,
    };
    const fault = findFault(property);
    if (fault) throw new TypeError(`${label} cannot declare the property "${name}": ${fault}.`);
    properties[inherited ? properties.indexOf(inherited) : properties.length] = property;
    addAccessor(Class.prototype, property);
  }
  propertiesByClass.set(Class, properties);
  classCount++;
  return properties;
}

function findFault({ name, options: { type, default: initial } }: Property): string | undefined {
  if (RESERVED.test(name)) return 'HookElement uses that name';
  if (!TYPES.includes(type)) {
    return 'its type must be String, Number, Boolean, Array, Object or Function';
  }
  if (type === Boolean && initial) return 'a Boolean is false by default, so invert its name';
  if (holdsJson(type) && initial && typeof initial !== 'function') {
    return 'its default must be a function that makes one per element';
  }
  return undefined;
}

/** An accessor that the class wrote itself is kept, and becomes reactive, as in Lit. */
function addAccessor(prototype: HookElement, property: Property): void {
  const written = Object.getOwnPropertyDescriptor(prototype, property.name);
  Object.defineProperty(prototype, property.name, {
    configurable: true,
    enumerable: true,
    get:
      written?.get ??
      function (this: Host): unknown {
        return readProperty(this, property);
      },
    set(this: Host, value: unknown): void {
      written?.set?.call(this, value);
      writeProperty(this, property, value);
    },
  });
}
