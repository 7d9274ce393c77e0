import { ContextConsumer, ContextProvider, createContext } from '@lit/context';
import { html, LitElement } from 'lit';
import { expose } from '../page/harness.js';
import { reportRender } from '../page/progress.js';
import '../rows/lit.js';

const theme = createContext(Symbol('theme'));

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

customElements.define('bench-provider', Provider);
customElements.define('bench-consumer', Consumer);
expose();
