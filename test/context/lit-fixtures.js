import { ContextConsumer, ContextProvider } from '@lit/context';
import { html, LitElement } from 'lit';
import { Theme } from './fixtures.js';

/** Shows the theme, and lists every value that it was given in `given`. */
function defineReader(tag, subscribe) {
  customElements.define(
    tag,
    class extends LitElement {
      given = [];
      consumer = new ContextConsumer(this, {
        context: Theme,
        subscribe,
        callback: (value) => this.given.push(value),
      });
      render() {
        return html`${this.consumer.value ?? 'unset'} `;
      }
    },
  );
}

defineReader('lit-reader', true);
defineReader('lit-glancer', false);

customElements.define(
  'lit-giver',
  class extends LitElement {
    provider = new ContextProvider(this, { context: Theme, initialValue: 'lit' });
    render() {
      return html`<slot></slot>`;
    }
  },
);
