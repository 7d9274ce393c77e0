// The elements that content is put in, and those that read and provide its theme.
import { ContextConsumer, ContextProvider } from '@lit/context';
import { createContext, define, html, useContext, useProvider } from 'hook-element';
import { LitElement } from 'lit';

export const Theme = createContext('default');

const holding = { properties: { content: Object } };
define('our-element', holding, (host) => host.content);
define('light-element', { ...holding, shadow: false }, (host) => host.content);

const giving = { properties: { word: String } };
define('hook-giver', giving, ({ word }) => (useProvider(Theme, word), html`<slot></slot>`));
define('slot-giver', giving, ({ word }) => Theme.Provider(word, html`<slot></slot>`));
define('our-reader', () => `${useContext(Theme)} `);

customElements.define(
  'lit-element',
  class extends LitElement {
    static properties = { content: {} };
    render() {
      return this.content;
    }
  },
);

customElements.define(
  'lit-giver',
  class extends LitElement {
    provider = new ContextProvider(this, { context: Theme });
    set word(word) {
      this.provider.setValue(word);
    }
    render() {
      return html`<slot></slot>`;
    }
  },
);

customElements.define(
  'lit-reader',
  class extends LitElement {
    theme = new ContextConsumer(this, { context: Theme, subscribe: true });
    render() {
      return `${this.theme.value} `;
    }
  },
);
