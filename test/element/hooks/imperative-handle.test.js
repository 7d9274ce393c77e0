import { expect } from '@open-wc/testing';
import {
  hookView,
  html,
  once,
  preserved,
  ref,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'hook-element';
import { HookTester } from 'hook-element/testing';
import { createRef } from 'lit/directives/ref.js';
import { captureErrors } from '../../support/capture.js';
import { mount, textOf } from '../../support/elements.js';
import { act } from '../../support/show.js';

describe('useImperativeHandle with a ref', () => {
  it('is filled for the parent’s layout effect', async () => {
    const seen = [];
    const child = hookView((target) => useImperativeHandle(target, () => 'handle'));
    await mount(() => {
      const target = useRef(null);
      useLayoutEffect(() => void seen.push(target.current));
      return child(target);
    });
    expect(seen).to.eql(['handle']);
  });

  const strategies = { 'an array': (key) => [key], preserved: (key) => preserved({ key }) };
  for (const [name, strategy] of Object.entries(strategies)) {
    it(`is made again when ${name} or the ref changes, and ends as null`, () => {
      const [first, second] = [{ current: null }, { current: null }];
      let made = 0;
      const tester = new HookTester(
        ([target, key]) => useImperativeHandle(target, () => ++made, strategy(key)),
        { parameter: [first, 'a'] },
      );
      tester.update();
      expect(first.current).to.equal(1);
      tester.update([first, 'b']);
      tester.update([second, 'b']);
      expect([first.current, second.current]).to.eql([null, 3]);
      tester.dispose();
      expect(second.current).to.equal(null);
    });
  }

  it('calls a function with the handle, then with null unless it gave a cleanup', () => {
    const log = [];
    const plain = (handle) => log.push(handle);
    const tester = new HookTester((target) => useImperativeHandle(target, () => 'handle'), {
      parameter: plain,
    });
    tester.update((handle) => (log.push(handle), () => log.push('cleanup')));
    tester.dispose();
    expect(log).to.eql(['handle', null, 'handle', 'cleanup']);
  });

  it('fills a ref from lit’s createRef', () => {
    const target = createRef();
    const tester = new HookTester(() => useImperativeHandle(target, () => 'handle'));
    expect(target.value).to.equal('handle');
    tester.dispose();
    expect(target.value).to.equal(undefined);
  });

  it('makes nothing without a target', () => {
    let made = 0;
    new HookTester((target) => useImperativeHandle(target, () => made++)).update(null);
    expect(made).to.equal(0);
  });

  it('names an invalid strategy', () => {
    expect(() => new HookTester(() => useImperativeHandle(null, Object, 'once'))).to.throw(
      /useImperativeHandle.*strategy/,
    );
  });
});

describe('useImperativeHandle with the host', () => {
  it('gives the element the members while it is in the page', async () => {
    const element = await mount((host) => {
      const text = useState('text');
      const input = useRef();
      useImperativeHandle(
        host,
        () => ({ clear: () => (text.value = ''), focus: () => input.current.focus() }),
        once,
      );
      return html`<input ${ref(input)}>${text.value}`;
    });
    const parent = element.parentNode;
    element.focus();
    await act(() => element.clear());
    expect([textOf(element), element.shadowRoot.activeElement?.localName]).to.eql(['', 'input']);
    element.remove();
    expect([element.clear, element.focus]).to.eql([undefined, HTMLElement.prototype.focus]);
    await act(() => parent.append(element));
    expect(element.clear).to.be.a('function');
  });

  it('keeps the accessors and the this of a class instance', async () => {
    class Counter {
      #count = 0;
      get count() {
        return this.#count;
      }
      set count(count) {
        this.#count = count;
      }
      increment() {
        this.#count++;
      }
    }
    const element = await mount((host) => useImperativeHandle(host, () => new Counter(), once));
    element.count = 5;
    element.increment();
    expect([
      element.count,
      element.constructor === Counter,
      element.increment === element.increment,
    ]).to.eql([6, false, true]);
  });

  it('runs a getter only when it is read, and lets a function be replaced', async () => {
    let reads = 0;
    const handle = {
      get reads() {
        return ++reads;
      },
      format: () => 'old',
    };
    const element = await mount((host) => useImperativeHandle(host, () => handle, once));
    element.format = () => 'new';
    expect([element.reads, element.format()]).to.eql([1, 'new']);
  });

  it('names a handle that is no object', async () => {
    const errors = captureErrors();
    const element = await mount((host) => useImperativeHandle(host, () => {}));
    expect(errors[0].message)
      .to.contain(element.localName)
      .and.match(/useImperativeHandle.*object/);
  });

  it('refuses to hide a declared property', async () => {
    const errors = captureErrors();
    const element = await mount({ properties: { label: String } }, (host) => {
      useImperativeHandle(host, () => ({ clear() {}, label: 'handle' }), once);
      return host.label;
    });
    await act(() => (element.label = 'property'));
    expect([textOf(element), 'clear' in element]).to.eql(['property', false]);
    expect(errors[0].message).to.match(/useImperativeHandle.*label/);
  });
});
