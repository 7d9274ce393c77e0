// The least that lit-html allows: bare elements that render at once, with no scheduler.
import { html, render } from 'lit/html.js';
import { expose } from '../page/harness.js';
import { reportCleanup, reportEffect, reportRender } from '../page/progress.js';

class Row extends HTMLElement {
  #root = this.attachShadow({ mode: 'open' });
  #title;
  #count = 0;
  #selected = false;
  #rendered = false;

  set label(label) {
    this.#title = label.toUpperCase();
    if (this.#rendered) this.#render();
  }

  connectedCallback() {
    if (!this.#rendered) this.#render();
    reportEffect((count) => this.#setCount(count));
  }

  disconnectedCallback() {
    reportCleanup();
  }

  #setCount(count) {
    this.#count = count;
    this.#render();
  }

  #render() {
    const onClick = () => this.#setCount(this.#count + 1);
    this.#rendered = true;
    reportRender();
    render(
      html`<button @click=${onClick}>${this.#title} ${this.#count} ${this.#selected}</button>`,
      this.#root,
    );
  }
}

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
    render(html`<span>${theme.name}</span>`, this.#root);
  }
}

customElements.define('bench-row', Row);
customElements.define('bench-provider', Provider);
customElements.define('bench-consumer', Consumer);
expose();
