import { html, LitElement } from 'lit';

class Counter extends LitElement {
  static properties = { count: { state: true } };

  constructor() {
    super();
    this.count = 0;
  }

  updated() {
    document.title = `${this.count} clicks`;
  }

  render() {
    return html`<button @click=${() => this.count++}>${this.count}</button>`;
  }
}

customElements.define('my-counter', Counter);
