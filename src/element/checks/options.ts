import { warnOnce } from '../../runtime/checks/warn.js';
import type { Property } from '../declarations.js';
import type { HookElement } from '../hook-element.js';
import { reservedNames } from '../reserved-names.js';

const ELEMENT_OPTIONS = [
  ...['properties', 'events', 'methods', 'styles'],
  ...['shadow', 'formAssociated', 'disableHooksRulesAssertion'],
];
const PROPERTY_OPTIONS = ['type', 'default', 'attribute', 'reflect', 'converter', 'hasChanged'];

/** What to write here for an option of Haunted, pion, Atomico, Vue or Lit. */
const COUNTERPARTS = new Map([
  ['props', 'properties'],
  ['observedAttributes', 'properties: { name: String }'],
  ['useShadowDOM', 'shadow'],
  ['shadowRootInit', 'shadow'],
  ['shadowRootOptions', 'shadow'],
  ['styleSheets', 'styles'],
  ['emits', 'events'],
  ['state', 'attribute: false, or useState'],
  ['value', 'default'],
]);

function warnOfUnknown(options: object, known: string[], owner: string): void {
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    const counterpart = COUNTERPARTS.get(name);
    warnOnce(
      `${owner} has the unknown option "${name}", which does nothing. ` +
        (counterpart ? `Write ${counterpart}.` : `The options are ${known.join(', ')}.`),
    );
  }
}

function isNativeProperty(
  name: string,
  owner: object | null = globalThis.HTMLElement?.prototype,
): boolean {
  if (!owner) return false;
  return (
    !!Object.getOwnPropertyDescriptor(owner, name)?.get ||
    isNativeProperty(name, Object.getPrototypeOf(owner))
  );
}

/** Checks the options that `define` was given. */
export function checkElementOptions(options: object, label: string): void {
  warnOfUnknown(options, ELEMENT_OPTIONS, label);
  const { methods = {}, properties } = options as { methods?: object } & typeof HookElement;
  if (Array.isArray(methods) || typeof methods !== 'object') {
    throw new TypeError(`${label} has invalid methods. Write methods: { show: Function }.`);
  }
  for (const name in methods) {
    const user = reservedNames.includes(name)
      ? 'HookElement'
      : (Object.hasOwn(properties ?? {}, name) || isNativeProperty(name)) && 'a property';
    if (user)
      throw new TypeError(`${label} cannot declare the method "${name}": ${user} uses that name.`);
  }
}

/** Checks a declaration for mistakes that do not keep it from working. */
export function checkProperty({ name, options }: Property, label: string): void {
  warnOfUnknown(options, PROPERTY_OPTIONS, `The property "${name}" of ${label}`);
  if (name === 'remove') {
    warnOnce(
      `${label} declares the property "remove", which hides the method that lit takes an element ` +
        'out with. Rename it.',
    );
  }
}
