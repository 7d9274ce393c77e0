import { expect, waitUntil } from '@open-wc/testing';
import { formAction, html, useActionState, useFormControl } from 'hook-element';
import { html as staticHtml, unsafeStatic } from 'lit/static-html.js';
import { defineTag, mount } from '../support/elements.js';

describe('formAction with a form-associated element', () => {
  it("resets it with the onReset of the render that shows the action's result", async () => {
    const resets = [];
    const options = { formAssociated: true, properties: { initial: String } };
    const control = unsafeStatic(
      defineTag(options, ({ initial }) => {
        useFormControl({ value: initial, onReset: () => resets.push(initial) });
      }),
    );
    const element = await mount(() => {
      const [initial, submit] = useActionState(async () => 'new', 'old');
      const field = staticHtml`<${control} .initial=${initial}></${control}>`;
      return html`<form ${formAction(submit)}>${field}</form>`;
    });

    element.renderRoot.querySelector('form').requestSubmit();
    await waitUntil(() => resets.length, 'The form was not reset', { timeout: 8000 });
    expect(resets).to.deep.equal(['new']);
  });
});
