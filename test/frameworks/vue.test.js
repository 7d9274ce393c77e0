import { expect } from '@open-wc/testing';
import { createApp, h, nextTick, render, shallowRef } from 'vue';
import { container } from '../support/elements.js';
import { itHostsOurElements } from './contract.js';

const picker = (tag) => `
  <${tag}
    v-for="key in state.tag === '${tag}' ? state.keys : []"
    :key="key"
    :items="state.items"
    :format="state.format"
    :maxItems="state.maxItems"
    :disabled="state.disabled"
    @item-pick="state.onPick"
    @selected-changed="state.onSelected"
  >{{ state.label }}</${tag}>`;

function startApp(node) {
  const state = shallowRef({});
  const template = picker('item-picker') + picker('late-picker');
  const app = createApp({ setup: () => ({ state }), template });
  app.config.compilerOptions.isCustomElement = (tag) => tag.endsWith('-picker');
  app.mount(node);
  return {
    show(next) {
      state.value = next;
      return nextTick();
    },
    unmount: () => node.hasChildNodes() && app.unmount(),
  };
}

describe('a Vue 3 app', () => {
  // Vue itself writes 0 in place of undefined to any DOM property that holds a number.
  itHostsOurElements(startApp, { unsetNumber: 0 });

  it('sets a property by its own name, and an attribute by the hyphenated one', () => {
    const attributes = ['maxItems', 'max-items'].map((name) => {
      const node = container();
      render(h('item-picker', { [name]: 1 }), node);
      return node.firstChild.getAttributeNames();
    });
    expect(attributes).to.eql([[], ['max-items']]);
  });
});
