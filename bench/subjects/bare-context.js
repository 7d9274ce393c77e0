// A provider and a consumer with nothing to spare, for the subjects that have no library for it.
import { reportRender } from '../page/progress.js';

class Provider extends HTMLElement {
  #value;
  #subscribers = new Set();

  constructor() {
    super();
    this.addEventListener('context-request', (event) => {
      const { callback } = event;
      event.stopPropagation();
      this.#subscribers.add(callback);
      event.unsubscribe = () => this.#subscribers.delete(callback);
      callback(this.#value);
    });
  }

  set value(value) {
    this.#value = value;
    for (const callback of this.#subscribers) callback(value);
  }
}

/** `show(root, text)` writes a consumer's shadow root. */
export function defineContextElements(show) {
  class Consumer extends HTMLElement {
    #root = this.attachShadow({ mode: 'open' });
    #unsubscribe;

    connectedCallback() {
      const request = new Event('context-request', { bubbles: true, composed: true });
      request.callback = (theme) => this.#render(theme);
      this.dispatchEvent(request);
      this.#unsubscribe = request.unsubscribe;
    }

    disconnectedCallback() {
      this.#unsubscribe();
    }

    #render(theme) {
      reportRender();
      show(this.#root, theme.name);
    }
  }

  customElements.define('bench-provider', Provider);
  customElements.define('bench-consumer', Consumer);
}
