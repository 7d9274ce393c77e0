import { renderThunked } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { html, LitElement } from 'lit';

class Row extends LitElement {
  static properties = { label: {}, count: { state: true }, selected: { state: true } };

  #title;

  constructor() {
    super();
    this.count = 0;
    this.selected = 'no';
  }

  willUpdate(changed) {
    if (changed.has('label')) this.#title = this.label.toUpperCase();
  }

  render() {
    const { count, selected } = this;
    return html`<button @click=${() => this.count++}>${this.#title} ${count} ${selected}</button>`;
  }
}

customElements.define('bench-row', Row);

const row = (label) => html`<bench-row label=${label}></bench-row>`;

export const render = (labels) =>
  collectResultSync(renderThunked(html`<div>${labels.map(row)}</div>`));
