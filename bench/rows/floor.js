// The least that lit-html allows: bare elements that render at once, with no scheduler.
import { html, render } from 'lit/html.js';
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

customElements.define('bench-row', Row);
