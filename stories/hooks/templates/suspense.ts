import { define, hookView, html, suspense, use, useState } from 'hook-element';
import { delay } from '../../examples/network.js';
import { styles } from '../../examples/theme.js';

const dish = hookView((cooking: Promise<string>) => html`<p>${use(cooking)} is served.</p>`);

const cook = () => [delay(300).then(() => 'Soup'), delay(1000).then(() => 'Pie')];

/** Shows a fallback until all that is inside is ready, and then shows it together. */
define('demo-suspense', { styles }, () => {
  const [order, setOrder] = useState(cook);

  return html`
    <button @click=${() => setOrder(cook())}>Order again</button>
    ${suspense(
      html`<p>Cooking…</p>`,
      order.map((cooking) => dish(cooking)),
    )}
  `;
});
