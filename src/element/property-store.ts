import { warnOnce } from '../runtime/checks/warn.js';
import { DEV } from '../runtime/dev.js';
import { afterRenders } from '../runtime/scheduler.js';
import { fromAttribute, holdsJson, toAttribute } from './attributes.js';
import type { Property } from './declarations.js';
import type { ElementScope } from './element-scope.js';

type Host = HTMLElement & Record<string, unknown>;

/** One element's property values, kept in step with its attributes. */
export class PropertyStore {
  readonly #scope: ElementScope;
  /** `undefined` stands for a property that is not set. */
  readonly #values: unknown[];
  #madeDefaults: unknown[] | undefined;
  /** Values from before the upgrade, until the constructors that could overwrite them have run. */
  #early: Map<Property, unknown> | undefined;
  /** Attributes that the upgrade will report, but that lose to an early value. */
  #overruled: Set<string> | undefined;
  #unreflected: Set<Property> | undefined;
  #reflecting: Property | undefined;

  constructor(
    scope: ElementScope,
    readonly declared: Property[],
  ) {
    this.#scope = scope;
    this.#values = declared.map((property) => this.#takeEarlyValue(property));
  }

  get #host(): Host {
    return this.#scope.host as unknown as Host;
  }

  #takeEarlyValue(property: Property): unknown {
    const host = this.#host;
    if (!Object.hasOwn(host, property.name)) return undefined;
    const value = host[property.name];
    delete host[property.name];
    (this.#early ??= new Map()).set(property, value);
    // An upgrade outside the page is followed by no callback.
    queueMicrotask(() => this.reclaim());
    for (const attribute of property.attributes) {
      if (host.hasAttribute(attribute)) (this.#overruled ??= new Set()).add(attribute);
    }
    return value;
  }

  /** Sends class fields, which hide the accessors, and then early values through the accessors. */
  reclaim(): void {
    const host = this.#host;
    const early = this.#early;
    this.#early = undefined;
    for (const property of this.declared) {
      const isEarly = early?.has(property);
      if (isEarly || Object.hasOwn(host, property.name)) {
        const value = isEarly ? early!.get(property) : host[property.name];
        delete host[property.name];
        host[property.name] = value;
      }
    }
  }

  read({ index, options }: Property): unknown {
    const value = this.#values[index];
    if (value !== undefined) return value;
    if (options.type === Boolean) return false;
    if (!holdsJson(options.type) || !options.default) return options.default;
    return ((this.#madeDefaults ??= [])[index] ??= (options.default as () => unknown)());
  }

  write(property: Property, value: unknown): void {
    // An element is not yet defined while its constructors run: their writes lose to early ones.
    if (this.#early && this.#host.matches(':defined')) this.#early.delete(property);

    const { hasChanged, reflect } = property.options;
    const previous = this.read(property);
    this.#values[property.index] = value;
    const next = this.read(property);
    if (hasChanged ? hasChanged(next, previous) : !Object.is(next, previous)) {
      this.#scope.invalidate();
    }
    if (reflect) {
      (this.#unreflected ??= new Set()).add(property);
      // Later, because a constructor may not set attributes.
      afterRenders(() => this.#reflect(property));
    }
  }

  attributeChanged(attribute: string, text: string | null): void {
    this.reclaim();
    if (this.#overruled?.delete(attribute)) return;
    for (const property of this.declared) {
      if (property !== this.#reflecting && property.attributes.includes(attribute)) {
        this.#host[property.name] = this.#parse(property, attribute, text);
        this.#unreflected?.delete(property);
      }
    }
  }

  #parse(property: Property, attribute: string, text: string | null): unknown {
    const host = this.#host;
    // The attribute's other spelling may still be there.
    for (const spelling of property.attributes) text ??= host.getAttribute(spelling);
    if (text === null) return undefined;
    if (
      DEV &&
      text === 'false' &&
      property.options.type === Boolean &&
      !property.options.converter
    ) {
      warnOnce(
        `${this.#scope.name} has ${attribute}="false", which means true. ` +
          `Leave the attribute out, or in a template write ?${attribute}=\${false}.`,
      );
    }
    try {
      return fromAttribute(text, property.options);
    } catch (error) {
      console.warn(
        `${this.#scope.name} cannot read ${attribute}="${text}" and uses the default. ${error}`,
      );
      return undefined;
    }
  }

  #reflect(property: Property): void {
    if (!this.#unreflected!.delete(property)) return;
    const host = this.#host;
    let text = toAttribute(this.#values[property.index], property.options);
    this.#reflecting = property;
    try {
      for (const attribute of property.attributes) {
        if (text === null || text === undefined) host.removeAttribute(attribute);
        else if (host.getAttribute(attribute) !== `${text}`)
          host.setAttribute(attribute, `${text}`);
        // The other spelling goes, or it would bring back an old value.
        text = null;
      }
    } finally {
      this.#reflecting = undefined;
    }
  }
}
