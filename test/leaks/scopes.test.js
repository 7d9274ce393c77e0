import { expect } from '@open-wc/testing';
import {
  css,
  flushSync,
  hookScope,
  hookView,
  html,
  nothing,
  ref,
  render,
  useAsync,
  useEffect,
  useLayoutEffect,
  usePublisher,
  useRef,
  useSlot,
  useState,
  useSyncExternalStore,
} from 'hook-element';
import { Subject } from 'rxjs';
import { container, defineTag, mount } from '../support/elements.js';
import {
  describeLeaks,
  elementsIn,
  leftBehindBy,
  NOTHING_LEFT,
  rowsOf,
  useWatchedState,
} from './trial.js';

function counter() {
  useWatchedState();
  const [count, setCount] = useState(0);
  const button = useRef();
  useLayoutEffect(() => {
    const reset = () => setCount(0);
    document.addEventListener('reset', reset);
    return () => document.removeEventListener('reset', reset);
  }, []);
  useEffect(() => {
    const timer = setInterval(() => setCount((count) => count + 1), 3_600_000);
    return () => clearInterval(timer);
  }, []);
  return html`<button ${ref(button)} @click=${() => setCount(count + 1)}>${count}</button>`;
}

describeLeaks('10,000 removed elements leave nothing behind', () => {
  it('with state, effects, styles and a property', async () => {
    const options = { properties: { step: Number }, styles: css`:host { display: none }` };
    const elements = elementsIn(container(), defineTag(options, counter));
    expect(await leftBehindBy(elements)).to.eql(NOTHING_LEFT);
  });

  it('when they go before their passive effects have run', async () => {
    const { fill, empty } = elementsIn(container(), defineTag(counter));
    const fillAndEmpty = (count) => {
      flushSync(() => fill(count));
      empty();
    };
    expect(await leftBehindBy({ fill: fillAndEmpty, empty })).to.eql(NOTHING_LEFT);
  });

  it('when they follow a long-lived store and publisher, a slot, and unfinished work', async () => {
    const subject = new Subject();
    const subscribe = (notify) => {
      const subscription = subject.subscribe(notify);
      return () => subscription.unsubscribe();
    };
    const tag = defineTag(() => {
      useWatchedState();
      useSyncExternalStore(subscribe, () => 0);
      usePublisher(() => subject, []);
      useAsync(() => new Promise(() => {}), []);
      useSlot();
      return html`<slot></slot>`;
    });
    expect(await leftBehindBy(elementsIn(container(), tag))).to.eql(NOTHING_LEFT);
    expect(subject.observed).to.equal(false);
  });
});

describeLeaks('10,000 removed views leave nothing behind', () => {
  it('as the items of a list in a long-lived element', async () => {
    const rows = rowsOf(hookView(counter));
    await mount(rows.useRows);
    expect(await leftBehindBy(rows)).to.eql(NOTHING_LEFT);
  });

  it('as hookScopes under a plain render()', async () => {
    const root = container();
    const fill = (count) => render(Array(count).fill(hookScope(counter)), root);
    const empty = () => render(nothing, root);
    expect(await leftBehindBy({ fill, empty })).to.eql(NOTHING_LEFT);
  });
});
