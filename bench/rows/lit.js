// LitElement without hooks: reactive properties for state, lifecycle callbacks for the effect.
import { html, LitElement } from 'lit';
import { reportCleanup, reportEffect, reportRender } from '../page/progress.js';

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

customElements.define('bench-row', Row);
