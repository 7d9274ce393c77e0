import { SCOPE } from '../dom/dom-scope.js';
import { holdsJson } from './attributes.js';
import type { Property } from './declarations.js';
import type { ElementScope } from './element-scope.js';
import type { HookElement } from './hook-element.js';

/** An element, with its properties under their names and their values under their keys. */
export type Host = HookElement & Record<string | symbol, unknown>;

export function readProperty(host: Host, { key, defaultKey, options }: Property): unknown {
  const value = host[key];
  if (value !== undefined) return value;
  if (options.type === Boolean) return false;
  if (!holdsJson(options.type) || !options.default) return options.default;
  return (host[defaultKey] ??= (options.default as () => unknown)());
}

export function writeProperty(host: Host, property: Property, value: unknown): void {
  const scope = host[SCOPE];
  // An element is not yet defined while its constructors run: their writes lose to early ones.
  if (scope.earlyValues && host.matches(':defined')) scope.earlyValues.delete(property);

  const { hasChanged, reflect } = property.options;
  const previous = readProperty(host, property);
  host[property.key] = value;
  const next = readProperty(host, property);
  if (hasChanged ? hasChanged(next, previous) : !Object.is(next, previous)) scope.invalidate();
  if (reflect) scope.attributeSync.reflectLater(property);
}

/** Gives each property its first value: none, or the one that was set before the upgrade. */
export function initializeProperties(scope: ElementScope): void {
  const { host } = scope;
  for (const property of scope.declared) {
    // Even if unset, so that all instances of a class have one shape.
    host[property.key] = undefined;
    if (!Object.hasOwn(host, property.name)) continue;
    host[property.key] = host[property.name];
    delete host[property.name];
    (scope.earlyValues ??= new Map()).set(property, host[property.key]);
    scope.attributeSync.overrule(property);
    // An upgrade outside the page is followed by no callback.
    queueMicrotask(() => reclaimProperties(scope));
  }
}

/** Sends class fields, which hide the accessors, and then early values through the accessors. */
export function reclaimProperties(scope: ElementScope): void {
  const { host, earlyValues } = scope;
  scope.earlyValues = undefined;
  for (const property of scope.declared) {
    const isEarly = earlyValues?.has(property);
    if (isEarly || Object.hasOwn(host, property.name)) {
      const value = isEarly ? earlyValues!.get(property) : host[property.name];
      delete host[property.name];
      host[property.name] = value;
    }
  }
}
