// LitElement without hooks: reactive properties for state, lifecycle callbacks for the effect.
import { ContextConsumer, ContextProvider, createContext } from '@lit/context';
import { html, LitElement } from 'lit';
import { expose } from '../page/harness.js';
import { reportCleanup, reportEffect, reportRender } from '../page/progress.js';

const theme = createContext(Symbol('theme'));

class Row extends LitElement {
  static properties = { label: {}, count: { state: true }, selected: { state: true } };

  #title;

  constructor() {
    super();
    this.count = 0;
    this.selected = false;
  }

  connectedCallback() {
    super.connectedCallback();
    reportEffect((count) => (this.count = count));
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    reportCleanup();
  }

  willUpdate(changed) {
    if (changed.has('label')) this.#title = this.label.toUpperCase();
  }

  render() {
    const { count, selected } = this;
    reportRender();
    return html`<button @click=${() => this.count++}>${this.#title} ${count} ${selected}</button>`;
  }
}

class Provider extends LitElement {
  #provider = new ContextProvider(this, { context: theme });

  set value(value) {
    this.#provider.setValue(value);
  }

  createRenderRoot() {
    return this;
  }
}

class Consumer extends LitElement {
  #theme = new ContextConsumer(this, { context: theme, subscribe: true });

  render() {
    reportRender();
    return html`<span>${this.#theme.value.name}</span>`;
  }
}

customElements.define('bench-row', Row);
customElements.define('bench-provider', Provider);
customElements.define('bench-consumer', Consumer);
expose();
