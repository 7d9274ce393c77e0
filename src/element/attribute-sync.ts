import { warnOnce } from '../runtime/checks/warn.js';
import { DEV } from '../runtime/dev.js';
import { afterRenders } from '../runtime/scheduler.js';
import { fromAttribute, toAttribute } from './attributes.js';
import type { Property } from './declarations.js';
import type { ElementScope } from './element-scope.js';
import { reclaimProperties } from './property-values.js';

/** Keeps one element's properties and attributes in step. */
export class AttributeSync {
  readonly #scope: ElementScope;
  /** Attributes that the upgrade will report, but that lose to an early value. */
  #overruled: Set<string> | undefined;
  #unreflected: Set<Property> | undefined;
  #reflecting: Property | undefined;

  constructor(scope: ElementScope) {
    this.#scope = scope;
  }

  overrule(property: Property): void {
    for (const attribute of property.attributes) {
      if (this.#scope.host.hasAttribute(attribute)) (this.#overruled ??= new Set()).add(attribute);
    }
  }

  attributeChanged(attribute: string, text: string | null): void {
    const scope = this.#scope;
    reclaimProperties(scope);
    if (this.#overruled?.delete(attribute)) return;
    for (const property of scope.declared) {
      if (property !== this.#reflecting && property.attributes.includes(attribute)) {
        scope.host[property.name] = this.#parse(property, attribute, text);
        this.#unreflected?.delete(property);
      }
    }
  }

  #parse(property: Property, attribute: string, text: string | null): unknown {
    const { host } = this.#scope;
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

  /** Later, because a constructor may not set attributes. */
  reflectLater(property: Property): void {
    (this.#unreflected ??= new Set()).add(property);
    afterRenders(() => this.#reflect(property));
  }

  #reflect(property: Property): void {
    if (!this.#unreflected!.delete(property)) return;
    const { host } = this.#scope;
    let text = toAttribute(host[property.key], property.options);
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
