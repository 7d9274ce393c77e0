import { expect } from '@open-wc/testing';
import { HookElement, html, useImperativeHandle } from 'hook-element';
import { isDevelopment } from '../support/build.js';
import { captureWarnings } from '../support/capture.js';
import { defineTag, mount, textOf, uniqueTag } from '../support/elements.js';
import { act, create, place } from '../support/show.js';

function createFrom(Class) {
  customElements.define(uniqueTag(), Class);
  return new Class();
}

describe('the development checks of elements', () => {
  let warnings;
  beforeEach(() => (warnings = captureWarnings()));

  /** Expects these warnings in development, and none in production. */
  function expectWarnings(...patterns) {
    expect(warnings).to.have.length(isDevelopment ? patterns.length : 0);
    warnings.forEach((warning, at) => expect(warning).to.match(patterns[at]));
  }

  it('warn of render() in place of hookBody, and not beside it', async () => {
    class Blank extends HookElement {
      render() {}
    }
    class Helped extends Blank {
      hookBody() {}
    }
    await place(...[Blank, Helped, class extends HookElement {}].map(createFrom));
    expectWarnings(/<test-element-\d+>.*render\(\).*hookBody/);
  });

  it('warn of an unknown option, and name its counterpart', () => {
    defineTag({ props: {}, observedAttributes: [], colour: 1, events: {}, methods: {} }, () => {});
    defineTag({ properties: { step: { defualt: 1 } } }, () => {});
    expectWarnings(
      /<test-element-\d+>.*"props".*Write properties/,
      /"observedAttributes".*Write properties/,
      /"colour".*options are properties/,
      /"step".*"defualt".*options are type, default/,
    );
  });

  it('warn of a property that hides remove()', () => {
    defineTag({ properties: { remove: Function } }, () => {});
    expectWarnings(/"remove".*Rename/);
  });

  it('refuse methods that cannot work', function () {
    if (!isDevelopment) this.skip();
    const attempt = (options) => () => defineTag(options, () => {});
    expect(attempt({ methods: ['show'] })).to.throw(/invalid methods/);
    expect(attempt({ methods: { requestUpdate: Function } })).to.throw(
      /"requestUpdate".*HookElement/,
    );
    expect(attempt({ properties: { show: Boolean }, methods: { show: Function } })).to.throw(
      /"show".*property/,
    );
    expect(attempt({ methods: { translate: Function } })).to.throw(/"translate".*property/);
    expect(attempt({ methods: { focus: Function } })).not.to.throw();
  });

  it('warn of a Boolean attribute that says no, and of no other', async () => {
    const element = await mount({ properties: { open: Boolean } }, () => {});
    for (const text of ['False', '0', 'no', ' OFF', '', 'true', 'open', '1']) {
      await act(() => element.setAttribute('open', text));
    }
    expectWarnings(/open="False".*\?open/, /"0"/, /"no"/, /" OFF"/);
  });

  it('warn of a body that reads what was assigned but not declared, and leave it as it was', async () => {
    const element = Object.assign(
      create(({ items }) => items),
      { items: 'a', unread: 1 },
    );
    await place(element);
    expectWarnings(/<test-element-\d+> read "items".*properties/);
    const field = { value: 'a', writable: true, enumerable: true, configurable: true };
    expect([textOf(element), Object.getOwnPropertyDescriptor(element, 'items')]).to.eql([
      'a',
      field,
    ]);
  });

  it('warn of it in a class, and not of the class’s own fields', async () => {
    const element = createFrom(
      class extends HookElement {
        bare;
        count = 0;
        constructor() {
          super();
          this.made = 1;
        }
        hookBody() {
          const { items } = this;
          return html`<p .items=${items}>${this.bare}${this.count}${this.made}</p>`;
        }
      },
    );
    element.items = [];
    await place(element);
    expectWarnings(/"items"/);
  });

  it('say nothing of what the body keeps on its host, a handle, or a private name', async () => {
    const element = create((host) => {
      useImperativeHandle(host, () => ({ size: 1 }));
      host.renders = (host.renders ?? 0) + 1;
      host.latest = 'body';
      return [host.renders, host.latest, host.size, host._note];
    });
    await place(Object.assign(element, { latest: 'page', _note: '!' }));
    await act(() => element.requestUpdate());
    expect(textOf(element)).to.equal('2body1!');
    expectWarnings();
  });
});
