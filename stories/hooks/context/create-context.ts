import { createContext, define, html } from 'hook-element';
import { styles } from '../../examples/theme.js';

const Currency = createContext('euros');

const price = () => Currency.Consumer((currency) => html`<p>Twelve ${currency}</p>`);

/** Makes a key with a default, a `Provider` and a `Consumer`. The nearest provider wins. */
define(
  'demo-create-context',
  { properties: { currency: { type: String, default: 'pounds' } }, styles },
  ({ currency }) =>
    html`${price()} ${Currency.Provider(currency, html`<div class="box">${price()}</div>`)}`,
);
