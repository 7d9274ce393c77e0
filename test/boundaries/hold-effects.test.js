import { expect } from '@open-wc/testing';
import {
  errorBoundary,
  hookScope,
  hookView,
  html,
  nothing,
  ref,
  suspense,
  useAsync,
  useFormControl,
  useLayoutEffect,
  usePublisher,
  useRef,
  useState,
} from 'hook-element';
import { textOf } from '../support/elements.js';
import { useLoggedEffects } from '../support/probe.js';
import { deferred } from '../support/promises.js';
import { act, create, nest, place, show } from '../support/show.js';
import { mountSwitch, reading } from './waiting-kit.js';

const holding = (content) => suspense('wait', content, { holdEffects: true });

describe('holdEffects', () => {
  let log, gate;
  beforeEach(() => ([log, gate] = [[], deferred()]));
  const logged = hookView((name) => useLoggedEffects(log, name, [name]));
  const loggedElement = (name) => create(() => useLoggedEffects(log, name, []));

  it('lets an effect and a ref callback measure and focus, when the content shows', async () => {
    const field = hookScope(() => {
      const input = useRef();
      useLayoutEffect(() => input.current.focus(), []);
      const measure = (node) => void (node && log.push(node.offsetHeight));
      return html`<input ${ref(input)}><p style="height: 40px" ${ref(measure)}></p>`;
    });
    const page = await show(holding(html`${field}${reading(gate)}`));
    expect(log).to.eql([]);
    await act(gate.resolve);
    expect([log, document.activeElement]).to.eql([[40], page.querySelector('input')]);
  });

  it('holds them through shadow roots, slots and inner boundaries, and keeps their order', async () => {
    const frame = create(() =>
      holding(
        html`${loggedElement('own')}${suspense('', logged('inner'))}<slot></slot>${reading(gate)}`,
      ),
    );
    await place(nest(frame, loggedElement('slotted')));
    expect(log).to.eql([]);
    await act(gate.resolve);
    expect(log).to.eql(
      ['layout', 'passive'].flatMap((phase) =>
        ['slotted', 'own', 'inner'].map((name) => `+${phase} ${name}`),
      ),
    );
  });

  it('does not hold those of the fallback, or beside the boundary', async () => {
    await show(html`${logged('a')}${suspense(logged('b'), reading(gate), { holdEffects: true })}`);
    expect(log).to.eql(['+layout a', '+layout b', '+passive a', '+passive b']);
  });

  it('runs only the last of the effects that came due meanwhile', async () => {
    const content = (name, rest) => holding(html`${logged(name)}${rest}`);
    const page = await show(content('a', nothing));
    log.length = 0;
    for (const name of 'bc') await show(content(name, reading(gate)), page);
    expect(log.splice(0)).to.eql(['-layout a']);
    await act(gate.resolve);
    expect(log).to.eql(['+layout c', '-passive a', '+passive c']);
  });

  it('closes a modal dialog while it is hidden, and opens it again', async () => {
    const modal = create(() => {
      const dialog = useRef();
      useLayoutEffect(() => (dialog.current.showModal(), () => dialog.current.close()), []);
      return html`<dialog ${ref(dialog)}></dialog>`;
    });
    const content = (rest) => holding(html`${modal}${rest}`);
    const page = await show(content(nothing));
    const dialog = modal.shadowRoot.querySelector('dialog');
    log.push(dialog.open);
    await show(content(reading(gate)), page);
    log.push(dialog.open);
    await act(gate.resolve);
    expect([...log, dialog.open]).to.eql([true, false, true]);
  });

  it('starts nothing, and cleans up nothing twice, in content that goes while hidden', async () => {
    const content = (rest) => holding(html`${logged('a')}${rest}`);
    const page = await show(content(nothing));
    await show(content(html`${logged('b')}${reading(gate)}`), page);
    await show(nothing, page);
    await act(gate.resolve);
    expect(log).to.eql(['+layout a', '+passive a', '-layout a', '-passive a']);
  });

  it('still starts async hooks, and gives a form control its value', async () => {
    const loader = hookScope(() => {
      useAsync(async () => log.push('async'), []);
      usePublisher(() => (log.push('publisher'), new Blob().stream()), []);
    });
    const control = create({ formAssociated: true }, () => void useFormControl({ value: 'kept' }));
    control.setAttribute('name', 'note');
    const page = await show(
      html`<form>${holding(html`${loader}${control}${reading(gate)}`)}</form>`,
    );
    expect([log, new FormData(page.querySelector('form')).get('note')]).to.eql([
      ['async', 'publisher'],
      'kept',
    ]);
  });

  it('holds those of new content for which a transition waits, and not the old', async () => {
    const app = await mountSwitch(logged('old'), holding);
    log.length = 0;
    await app.go(
      html`${logged('new')}<p ${ref((node) => node && void log.push('ref'))}></p>${reading(gate)}`,
    );
    expect(log).to.eql([]);
    await act(gate.resolve);
    expect(log).to.eql(['-layout old', '-passive old', 'ref', '+layout new', '+passive new']);
  });

  it('lets go of an element that moves out, or whose boundary goes', async () => {
    const [moved, left] = [loggedElement('moved'), loggedElement('left')];
    let isHolding;
    const frame = create(() =>
      (isHolding = useState(true)).value
        ? holding(html`<slot></slot>${reading(gate)}`)
        : html`<slot></slot>`,
    );
    const page = await place(nest(frame, moved, left));
    await act(() => page.append(moved));
    expect(log.splice(0)).to.eql(['+layout moved', '+passive moved']);
    await act(() => (isHolding.value = false));
    expect(log).to.eql(['+layout left', '+passive left']);
  });

  it('lets them run when it is turned off', async () => {
    const content = (holdEffects) =>
      suspense('wait', html`${logged('a')}${reading(gate)}`, { holdEffects });
    await show(content(false), await show(content(true)));
    expect(log).to.eql(['+layout a', '+passive a']);
  });

  it('gives the error of a cleanup on hiding to the error boundary', async () => {
    const failing = hookView(() => useLayoutEffect(() => () => JSON.parse('{'), []));
    const content = (rest) => errorBoundary(({ name }) => name, holding(html`${failing()}${rest}`));
    const page = await show(content(reading(gate)), await show(content(nothing)));
    expect(textOf(page)).to.equal('SyntaxError');
  });

  it('names options that are no object', () => {
    expect(() => suspense('wait', 'content', true)).to.throw(TypeError, /suspense.*holdEffects/);
  });
});
