import { define, html, useEffect, useEvent, useProperty } from 'hook-element';

/** What the pickers did in the current test. */
export const log = [];
beforeEach(() => (log.length = 0));

const properties = {
  items: { type: Array, default: () => [] },
  format: { type: Function, default: (item) => item.name },
  maxItems: { type: Number, default: 10 },
  disabled: Boolean,
  selected: String,
};

/** An element with one of everything that a framework must pass in or hear of. */
export function definePicker(tag) {
  define(tag, { properties }, (host) => {
    const { items, format, maxItems, disabled } = host;
    const selected = useProperty(host, 'selected');
    const pick = useEvent('item-pick');
    log.push('render');
    useEffect(() => {
      log.push('start');
      return () => log.push('cleanup');
    }, []);

    const choose = (item) => {
      selected.value = item.name;
      pick(item);
    };
    const button = (item) =>
      html`<button ?disabled=${disabled} @click=${() => choose(item)}>${format(item)}</button> `;
    return html`<slot></slot> ${items.slice(0, maxItems).map(button)}`;
  });
}

definePicker('item-picker');

export const FRUIT = [{ name: 'Apple' }, { name: 'Pear' }];

export const buttonOf = (picker) => picker.shadowRoot.querySelector('button');
