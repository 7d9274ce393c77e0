import { expect } from '@open-wc/testing';
import { AsyncPhase, hookScope, hookView, html, once, render, useAsync } from 'hook-element';
import { HookTester } from 'hook-element/testing';
import { isDevelopment } from '../support/build.js';
import { captureWarnings } from '../support/capture.js';
import { container, mount } from '../support/elements.js';

const view = hookView(function row() {
  return 'row';
});

describe('what a template cannot show', () => {
  const mistakes = {
    'an async body': [async () => html`<p></p>`, /has an async body.*useAsync/],
    'an async view': [() => hookScope(async () => ''), /has an async body/],
    'a view that is not called': [
      () => html`<p>${view}</p>`,
      /the view row .* Write \$\{row\(\)\}/,
    ],
    'such a view in a list': [() => [hookView(() => '')], /a view in a template without calling/],
    'a bare phase': [
      () => html`${useAsync(async () => 1, once)}`,
      /bare AsyncPhase.*phase\.value.*phase\.match/,
    ],
    'a phase in an attribute': [
      () => html`<p title=${AsyncPhase.success(1)}></p>`,
      /bare AsyncPhase/,
    ],
  };

  for (const [name, [body, message]] of Object.entries(mistakes)) {
    it(`warns of ${name} once in development, naming the element and the cure`, async () => {
      const warnings = captureWarnings();
      const element = await mount(body);
      element.requestUpdate();
      await element.updateComplete;
      expect(warnings).to.have.length(isDevelopment ? 1 : 0);
      if (isDevelopment) expect(warnings[0]).to.match(message).and.include(element.localName);
    });
  }

  it('blames no element for a plain render', async () => {
    await mount(() => '');
    const warnings = captureWarnings();
    render(html`${AsyncPhase.pending()}`, container());
    const owners = warnings.map((warning) => warning.split(' put ')[0]);
    expect(owners).to.deep.equal(isDevelopment ? ['A template'] : []);
  });

  it('lets a view or a phase be passed down, and a tested hook return a promise', async () => {
    const warnings = captureWarnings();
    const phase = AsyncPhase.success(1);
    await mount(() => html`<p .row=${view} .phase=${phase}> ${view()} ${phase.value}</p>`);
    new HookTester(async () => 1).dispose();
    expect(warnings).to.deep.equal([]);
  });
});
