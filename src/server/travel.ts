// No template in the browser sets the properties of an outermost element, so they go as JSON.
import type { HookElement } from '../element/hook-element.js';
import { declaresProperty } from '../element/hooks/host.js';
import { warnOnce } from '../runtime/checks/warn.js';
import { DEV } from '../runtime/dev.js';

/** Whether `JSON.parse` would give the same again. A member that is `undefined` reads the same. */
function survivesJson(value: unknown, holders: Set<object>): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean';
  if (!value) return true;
  const prototype: unknown = Object.getPrototypeOf(value);
  const isArray = prototype === Array.prototype;
  if (holders.has(value) || !(isArray || prototype === Object.prototype || !prototype))
    return false;
  // JSON leaves out a symbol, a hidden member, and an array's names, such as a template's `raw`.
  const keyCount = isArray ? (value as unknown[]).length + 1 : Object.keys(value).length;
  if (Reflect.ownKeys(value).length !== keyCount) return false;
  const members = isArray
    ? [...(value as unknown[])]
    : Object.values(value).filter((member) => member !== undefined);
  holders.add(value);
  const survives = members.every((member) => survivesJson(member, holders));
  holders.delete(value);
  return survives;
}

export const NO_PROPERTIES = '{}';

export function toJson(host: HookElement, properties: Map<string, unknown>): string {
  if (!properties.size) return NO_PROPERTIES;
  const travelling = [...properties].filter(([name, value]) => {
    if (value === undefined) return false;
    const isDeclared = declaresProperty(host, name);
    if (isDeclared && survivesJson(value, new Set())) return true;
    if (DEV) {
      warnOnce(
        `<${host.localName}> is rendered with .${name}, but the browser will not get it, because ` +
          (isDeclared
            ? 'JSON cannot carry it whole. Give plain data, or set the property in the browser too.'
            : 'the element does not declare it. Add it to its properties.'),
      );
    }
    return false;
  });
  return JSON.stringify(Object.fromEntries(travelling));
}
