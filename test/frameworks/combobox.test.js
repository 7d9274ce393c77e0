// The catalog's combobox as a design system's users would have it: in a form that a framework renders.
import { ContextProvider } from '@lit/context';
import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { define, useContext } from 'hook-element';
import { settled } from 'hook-element/testing';
import { createElement as h, StrictMode, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createApp, onMounted, ref } from 'vue';
import '../../stories/examples/combobox/combo-box.ts';
import { container, nextTask, textOf } from '../support/elements.js';
import { isChromium } from '../support/engine.js';

const options = [
  { value: 'OSL', label: 'Oslo' },
  { value: 'ROM', label: 'Rome' },
];

define('city-label', () => useContext('label'));

/** Each mounts the same app, which opens the list at once, and gives the way to unmount it. */
const apps = {
  React(node) {
    function App() {
      const [city, setCity] = useState('OSL');
      const box = useRef();
      useEffect(() => box.current.show(), []);
      const props = { ref: box, form: 'trip', name: 'city', required: true, options, value: city };
      const onchange = ({ detail }) => setCity(detail?.value ?? '');
      return h(
        'div',
        null,
        h('form', { id: 'trip' }),
        h('combo-box', { ...props, onchange }, h('city-label')),
        h('button', { onClick: () => setCity('') }),
        h('output', null, city),
      );
    }
    const root = createRoot(node);
    flushSync(() => root.render(h(StrictMode, null, h(App))));
    return () => root.unmount();
  },

  Vue(node) {
    const app = createApp({
      setup() {
        const box = ref();
        onMounted(() => box.value.show());
        return { box, options, city: ref('OSL') };
      },
      template: `
        <form id="trip"></form>
        <combo-box ref="box" form="trip" name="city" required :options="options" v-model="city">
          <city-label />
        </combo-box>
        <button @click="city = ''"></button>
        <output>{{ city }}</output>`,
    });
    app.config.compilerOptions.isCustomElement = (tag) => tag.includes('-');
    app.mount(node);
    return () => app.unmount();
  },
};

for (const [name, start] of Object.entries(apps)) {
  describe(`a form control in ${name}`, () => {
    let page, box, form, stop;
    const rest = () => nextTask().then(settled);
    const state = () => [textOf(page.querySelector('output')), new FormData(form).get('city')];

    beforeEach(async () => {
      page = container();
      new ContextProvider(page, { context: 'label', initialValue: 'City' });
      stop = start(page);
      await rest();
      [box, form] = ['combo-box', 'form'].map((tag) => page.querySelector(tag));
    });
    afterEach(() => stop());

    it('has its form, its methods and a Lit provider’s context from the mount on', () => {
      expect([box.form === form, box.matches(':state(open)'), state()]).to.eql([
        true,
        true,
        ['OSL', 'OSL'],
      ]);
      expect(textOf(box.firstElementChild)).to.equal('City');
    });

    it('follows the app’s state', async () => {
      page.querySelector('button').click();
      await rest();
      expect([state(), form.checkValidity()]).to.eql([['', ''], false]);
    });

    it('gives the app what the user chooses, and submits it', async function () {
      if (!isChromium) this.skip();
      let sent;
      form.onsubmit = (event) => (event.preventDefault(), (sent = state()));
      box.shadowRoot.querySelector('input').select();
      await sendKeys({ type: 'ro' });
      for (const press of ['ArrowDown', 'Enter', 'Enter']) await sendKeys({ press });
      await rest();
      expect(sent).to.eql(['ROM', 'ROM']);
    });
  });
}
