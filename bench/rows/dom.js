// The limit: direct DOM writes, with no templates and no scheduler.
import { reportCleanup, reportEffect, reportRender } from '../page/progress.js';

class Row extends HTMLElement {
  #text;
  #title;
  #count = 0;
  #selected = false;

  set label(label) {
    this.#title = label.toUpperCase();
    if (this.#text) this.#render();
  }

  connectedCallback() {
    if (!this.#text) this.#build();
    reportEffect((count) => this.#setCount(count));
  }

  disconnectedCallback() {
    reportCleanup();
  }

  #build() {
    const button = document.createElement('button');
    button.addEventListener('click', () => this.#setCount(this.#count + 1));
    this.#text = button.appendChild(new Text());
    this.#render();
    this.attachShadow({ mode: 'open' }).append(button);
  }

  #setCount(count) {
    this.#count = count;
    this.#render();
  }

  #render() {
    reportRender();
    this.#text.data = `${this.#title} ${this.#count} ${this.#selected}`;
  }
}

customElements.define('bench-row', Row);
