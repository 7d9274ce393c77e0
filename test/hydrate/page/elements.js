import {
  bind,
  createContext,
  css,
  define,
  hookView,
  html,
  repeat,
  suspense,
  use,
  useContext,
  useId,
  useProvider,
  useState,
} from 'hook-element';

const Unit = createContext('none');

define(
  'page-amount',
  { properties: { of: Object }, shadow: false, styles: css`b { order: 2; }` },
  ({ of }) => html`<b>${of.amount} ${useContext(Unit)}</b>`,
);

define('page-units', () => {
  useProvider(Unit, 'kg');
  return html`<slot></slot>`;
});

const loaded = new Promise((resolve) => setTimeout(resolve, 20, 'loaded'));
const late = hookView(() => html`<i>${use(loaded)}</i>`);

const row = hookView((name) => {
  const [amount, setAmount] = useState(1);
  return html`
    <button @click=${() => setAmount(amount + 1)}>${name}</button>
    <page-amount .of=${{ amount }}></page-amount>
  `;
});

define(
  'page-order',
  { properties: { items: Array }, styles: css`label { order: 1; }` },
  ({ items }) => {
    const note = useState('');
    const id = useId();
    return html`
    <label for=${id}>Note</label> <input id=${id} ${bind(note)} /> <output>${note.value}</output>
    <page-units>${repeat(items, String, (item) => row(item))}</page-units>
    ${suspense('waiting', late())}
    <slot></slot>
  `;
  },
);
