import type { AttributeConverter, PropertyOptions, PropertyType } from './property-types.js';

/** Turns `maxItems` into `max-items`, and `imageURL` into `image-url`. */
export function kebabCase(name: string): string {
  return name.replace(/([a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z]))/g, '$1-').toLowerCase();
}

/** The attributes that a property listens to. It reflects to the first. */
export function attributeNames(name: string, { type, attribute }: PropertyOptions): string[] {
  if (type === Function || attribute === false) return [];
  if (typeof attribute === 'string') return [attribute.toLowerCase()];
  return [...new Set([kebabCase(name), name.toLowerCase()])];
}

export function holdsJson(type: PropertyType | undefined): boolean {
  return type === Array || type === Object;
}

/** Throws if the text cannot be read. */
export function fromAttribute(text: string, { type, converter }: PropertyOptions): unknown {
  if (typeof converter === 'function') return converter(text, type);
  if (converter?.fromAttribute) return converter.fromAttribute(text, type);
  if (type === Boolean) return true;
  if (type !== Number && !holdsJson(type)) return text;

  const value: unknown = type === Number ? Number(text.trim() || NaN) : JSON.parse(text);
  // The prototype tells a JSON array from an object, even one with a key named "constructor".
  if (Number.isNaN(value) || value === null || Object.getPrototypeOf(value) !== type!.prototype) {
    throw new TypeError(`Not a valid ${type!.name}`);
  }
  return value;
}

/** Gives `null` or `undefined` if the attribute should be absent. */
export function toAttribute(value: unknown, { type, converter }: PropertyOptions): unknown {
  if (value === undefined) return undefined;
  if ((converter as AttributeConverter | undefined)?.toAttribute) {
    return (converter as AttributeConverter).toAttribute!(value, type);
  }
  if (type === Boolean) return value ? '' : null;
  return value !== null && holdsJson(type) ? JSON.stringify(value) : value;
}
