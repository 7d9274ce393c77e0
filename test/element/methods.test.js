import { expect } from '@open-wc/testing';
import {
  define,
  hookView,
  once,
  useEvent,
  useImperativeHandle,
  useLayoutEffect,
  useState,
} from 'hook-element';
import { captureErrors } from '../support/capture.js';
import { container, mount, textOf, uniqueTag } from '../support/elements.js';
import { act, create, place } from '../support/show.js';

const options = { properties: { label: { default: 'a' } }, methods: { describe: Function } };

function useDescribe(host) {
  const { label } = host;
  useImperativeHandle(host, () => ({ describe: (...words) => [label, ...words].join(' ') }), [
    label,
  ]);
  return label;
}

describe('a declared method', () => {
  it('is on the prototype, and works straight after append', () => {
    const element = create(options, useDescribe);
    expect(element.constructor.prototype.describe).to.be.a('function');
    expect(container().appendChild(element).describe('b', 'c')).to.equal('a b c');
    expect(Object.hasOwn(element, 'describe')).to.equal(false);
  });

  it('renders what is pending first', async () => {
    const element = await mount(options, useDescribe);
    element.label = 'new';
    expect([element.describe(), textOf(element)]).to.eql(['new', 'new']);
  });

  it('flushes nothing while its element has no render pending', async () => {
    const [element, other] = [await mount(options, useDescribe), await mount(options, useDescribe)];
    other.label = 'new';
    element.describe();
    expect(textOf(other)).to.equal('a');
  });

  it('takes its member from a view, with the handle as this', async () => {
    const handle = {
      describe() {
        return this === handle;
      },
    };
    const view = hookView((host) => useImperativeHandle(host, () => handle, once));
    expect(container().appendChild(create(options, view)).describe()).to.equal(true);
  });

  it('can be extended by a subclass', async () => {
    class Loud extends define(uniqueTag(), options, useDescribe) {
      describe() {
        return super.describe().toUpperCase();
      }
    }
    customElements.define(uniqueTag(), Loud);
    expect(container().appendChild(new Loud()).describe()).to.equal('A');
  });

  it('names the tag, itself and the reason outside the page', async () => {
    const element = create(options, useDescribe);
    const reason = new RegExp(`${element.localName}.*describe.*not in the page`);
    expect(() => element.describe()).to.throw(reason);
    await place(element);
    element.remove();
    expect(() => element.describe()).to.throw(reason);
    expect(container().appendChild(element).describe()).to.equal('a');
  });

  it('says so in mid-flush before the first render', async () => {
    const errors = captureErrors();
    const element = create(options, useDescribe);
    await mount(() => useLayoutEffect(() => container().appendChild(element).describe(), once));
    expect(errors[0].message).to.match(new RegExp(`${element.localName}.*describe.*no render`));
  });

  it('says that the handle lacks it, or has no function', async () => {
    for (const handle of [{}, { describe: 1 }]) {
      const element = await mount(options, (host) => useImperativeHandle(host, () => handle));
      expect(() => element.describe()).to.throw(/describe.*useImperativeHandle/);
    }
  });
});

describe('useEvent with the host', () => {
  it('gives a stable function that fires at it, as without', async () => {
    const [dispatchers, heard] = [new Set(), []];
    let count;
    const element = await mount({ events: { pick: String } }, (host) => {
      count = useState(0);
      dispatchers.add(useEvent(host, 'pick', { cancelable: true }));
    });
    await act(() => count.value++);
    element.parentNode.addEventListener('pick', (event) => {
      heard.push([event.detail, event.composed]);
      event.preventDefault();
    });
    expect([...dispatchers].map((pick) => pick('a'))).to.eql([false]);
    expect(heard).to.eql([['a', false]]);
  });

  it('names a missing host or type', async () => {
    const errors = captureErrors();
    await mount((host) => useEvent(host));
    await mount(() => useEvent(null, 'pick'));
    expect(errors.map(({ message }) => /useEvent\(host/.test(message))).to.eql([true, true]);
  });
});
