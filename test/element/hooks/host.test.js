import { expect } from '@open-wc/testing';
import {
  hookScope,
  html,
  render,
  useController,
  useEvent,
  useFormControl,
  useHost,
  useInternals,
  useLayoutEffect,
  useSlot,
} from 'hook-element';
import { HookTester, settled } from 'hook-element/testing';
import { captureErrors } from '../../support/capture.js';
import { container, mount, textOf } from '../../support/elements.js';
import { act, create, place, show } from '../../support/show.js';
import { litHost } from '../../support/lit-host.js';

describe('useHost', () => {
  const hostName = () => hookScope(() => useHost().localName);

  it('gives the element', async () => {
    const element = await mount((host) => `${useHost() === host}`);
    expect(textOf(element)).to.equal('true');
  });

  it('gives a view the element whose template holds it, even as another’s light child', async () => {
    const element = await mount(() => html`<some-card>${hookScope(hostName)}</some-card>`);
    expect(textOf(element)).to.equal(element.localName);
  });

  it('gives a LitElement, or the host of a plain render', async () => {
    const element = litHost(hostName);
    const root = container();
    render(hostName(), root, { host: root });
    await place(element);
    expect([textOf(element), textOf(root)]).to.eql([element.localName, 'div']);
  });
});

describe('a hook that needs a host', () => {
  for (const [name, hook] of Object.entries({
    useHost,
    useEvent,
    useSlot,
    useController,
    useInternals,
    useFormControl,
  })) {
    it(`${name} names the lack of one`, async () => {
      const errors = captureErrors();
      const message = new RegExp(`${name}.*no host`);
      await show(hookScope(() => hook()));
      expect(errors[0].message).to.match(message);
      expect(() => new HookTester(() => hook())).to.throw(message);
      expect(() => hook()).to.throw(new RegExp(`${name}.*outside`));
    });
  }
});

describe('useEvent', () => {
  it('fires at the host, bubbling but not composed', async () => {
    let fire;
    const element = await mount(() => hookScope(() => void (fire = useEvent('item-select'))));
    const events = [];
    element.parentNode.addEventListener('item-select', (event) =>
      events.push([event.target === element, event.detail, event.composed, event.cancelable]),
    );
    expect(fire({ id: 1 })).to.equal(true);
    expect(events).to.eql([[true, { id: 1 }, false, false]]);
  });

  it('takes options, and says when it was cancelled', async () => {
    let fire;
    const element = await mount(
      () => void (fire = useEvent('close', { composed: true, cancelable: true, bubbles: false })),
    );
    const events = [];
    element.addEventListener(
      'close',
      (event) => (event.preventDefault(), events.push([event.composed, event.bubbles])),
    );
    expect([fire(), events]).to.eql([false, [[true, false]]]);
  });

  it('is stable, and follows its type', async () => {
    const dispatchers = new Set();
    const element = await mount(
      { properties: { type: String } },
      ({ type = 'old' }) => void dispatchers.add(useEvent(type, {})),
    );
    let heard = 0;
    element.addEventListener('new', () => heard++);
    await act(() => (element.type = 'new'));
    dispatchers.forEach((fire) => fire());
    expect([dispatchers.size, heard]).to.eql([1, 1]);
  });
});

describe('useInternals', () => {
  it('gives one ElementInternals to an element and its views, through removal and return', async () => {
    const all = new Set();
    const element = create(() => {
      const internals = useInternals();
      all.add(internals);
      useLayoutEffect(() => void internals.states.add('open'));
      return hookScope(() => void all.add(useInternals()));
    });
    const page = await place(element);
    element.remove();
    page.append(element);
    await settled();
    expect([all.size, element.matches(':state(open)')]).to.eql([1, true]);
  });
});
