import {
  define,
  Environment,
  hookView,
  html,
  useEnvironment,
  type EnvironmentValues,
} from 'hook-element';
import { styles } from '../../examples/theme.js';

const KEYS = Object.keys(Environment) as (keyof EnvironmentValues)[];

const entry = hookView(
  (key: keyof EnvironmentValues) => html`<li>${key}: ${useEnvironment(key)}</li>`,
);

const amount = hookView(() => (1234.5).toLocaleString(useEnvironment('locale')));

/** Follows the browser's settings live. A provider overrides one for a subtree. */
define(
  'demo-use-environment',
  { properties: { locale: { type: String, default: 'de' } }, styles },
  ({ locale }) => html`
    <ul>
      ${KEYS.map((key) => entry(key))}
    </ul>
    <p class="box">In “${locale}”: ${Environment.locale.Provider(locale, amount())}</p>
  `,
);
