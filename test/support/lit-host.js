import { LitElement } from 'lit';
import { uniqueTag } from './elements.js';

/** A new `LitElement` that renders `content(host)`. */
export function litHost(content, properties = {}) {
  const tag = uniqueTag();
  customElements.define(
    tag,
    class extends LitElement {
      static properties = properties;
      render() {
        return content(this);
      }
    },
  );
  return document.createElement(tag);
}
