import { expect } from '@open-wc/testing';
import { bind, html } from 'hook-element';
import { useLocalStorage } from 'hook-element/recipes';
import { settled } from 'hook-element/testing';
import { container, mount } from '../support/elements.js';
import { mountHook, putBack, replace, testHook, until } from './helpers.js';

describe('useLocalStorage', () => {
  let key;
  let keyCount = 0;
  beforeEach(() => {
    localStorage.clear();
    key = `key-${++keyCount}`;
  });
  const stored = (initial) => testHook((name) => useLocalStorage(name, initial), key);
  const valuesOf = (tester) => tester.valueHistory.map(([value]) => value);

  it('gives the initial value, and stores nothing until a write', () => {
    expect(stored('a').value.value).to.equal('a');
    expect(localStorage.length).to.equal(0);
  });

  it('calls an initial function once', () => {
    let calls = 0;
    const tester = stored(() => ++calls);
    tester.update();
    expect(valuesOf(tester)).to.eql([1, 1]);
  });

  it('keeps plain JSON under the very key', () => {
    stored().value.value = { tags: ['a'], done: false };
    expect({ ...localStorage }).to.eql({ [key]: '{"tags":["a"],"done":false}' });
  });

  for (const value of [0, '', false, null, [1]]) {
    it(`has a stored ${JSON.stringify(value)} in its first render`, () => {
      localStorage.setItem(key, JSON.stringify(value));
      expect(valuesOf(stored('initial'))).to.eql([value]);
    });
  }

  it('removes the key for undefined', () => {
    const tester = stored('a');
    tester.value.value = 'b';
    tester.value.value = undefined;
    expect([tester.value.value, localStorage.length]).to.eql(['a', 0]);
  });

  it('loses no update of one tick, whichever element makes it', async () => {
    const useCount = () => useLocalStorage(key, 0);
    const [first, second] = [await mountHook(useCount), await mountHook(useCount)];
    first.result[1]((count) => count + 1);
    first.result[1]((count) => count + 1);
    second.result.value += 1;
    await settled();
    expect([first.result[0], second.result[0], localStorage.getItem(key)]).to.eql([3, 3, '3']);
  });

  it('is a new binding exactly when the value changes, with one setter', () => {
    const tester = testHook(() => useLocalStorage(key, { inline: true }));
    const written = { inline: false };
    tester.update();
    tester.value.value = written;
    tester.update();
    const [first, again, changed, same] = tester.valueHistory;
    expect([first === again, again === changed, changed === same]).to.eql([true, false, true]);
    expect(changed[0]).to.equal(written);
    expect(changed[1]).to.equal(first[1]);
  });

  it('follows its key at once, and does not copy a value across', () => {
    localStorage.setItem(key, '"a"');
    localStorage.setItem('other', '"b"');
    const tester = stored('initial');
    tester.update('other');
    tester.update('missing');
    tester.value.value = 'c';
    expect(valuesOf(tester)).to.eql(['a', 'b', 'initial', 'c']);
    expect({ ...localStorage }).to.eql({ [key]: '"a"', other: '"b"', missing: '"c"' });
  });

  it('does not render for another key', () => {
    const tester = stored('a');
    testHook(() => useLocalStorage('other', 'b')).value.value = 'c';
    expect(valuesOf(tester)).to.eql(['a']);
  });

  it('hears a frame write its key and clear the storage', async () => {
    const other = container().appendChild(document.createElement('iframe')).contentWindow;
    const tester = stored('none');
    other.localStorage.setItem('unrelated', '1');
    other.localStorage.setItem(key, '"a"');
    await until(() => tester.value[0] === 'a');
    other.localStorage.clear();
    await until(() => tester.value[0] === 'none');
    expect(valuesOf(tester)).to.eql(['none', 'a', 'none']);
  });

  it('leaves text that it cannot read alone, until a write', () => {
    localStorage.setItem(key, '{"cut');
    const tester = stored('initial');
    tester.update();
    expect([tester.value[0], localStorage.getItem(key)]).to.eql(['initial', '{"cut']);
    tester.value.value = 'mended';
    expect(localStorage.getItem(key)).to.equal('"mended"');
  });

  it('keeps a value that does not fit in memory, for every reader, and stores the next', () => {
    const [writer, reader] = [stored(''), stored('')];
    writer.value.value = 'small';
    writer.value.value = 'x'.repeat(12_000_000);
    expect(localStorage.getItem(key).length).to.equal('"small"'.length);
    expect(reader.value[0].length).to.equal(12_000_000);
    writer.value.value = 'fits';
    expect([reader.value[0], localStorage.getItem(key)]).to.eql(['fits', '"fits"']);
  });

  it('works in memory where storage is blocked', () => {
    const get = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
    replace(window, 'localStorage', { get });
    const [writer, reader] = [stored(0), stored(0)];
    writer.value.value += 1;
    writer.value.value = undefined;
    expect(valuesOf(reader)).to.eql([0, 1, 0]);
  });

  it('refuses what JSON cannot hold, and keeps the value', () => {
    const tester = stored();
    tester.value.value = 'kept';
    const cycle = [];
    cycle.push(cycle);
    for (const value of [cycle, 1n, () => {}]) {
      expect(() => (tester.value.value = value)).to.throw(TypeError, key);
    }
    expect([tester.value[0], localStorage.getItem(key)]).to.eql(['kept', '"kept"']);
  });

  it('catches up on its return', async () => {
    const element = await mountHook(() => useLocalStorage(key, 'a'));
    element.remove();
    localStorage.setItem(key, '"b"');
    await putBack(element);
    expect(element.result[0]).to.equal('b');
  });

  it('binds to an input', async () => {
    const element = await mount(() => html`<input ${bind(useLocalStorage(key, 'A'))}>`);
    const input = element.shadowRoot.querySelector('input');
    input.value += 'da';
    input.dispatchEvent(new Event('input'));
    await settled();
    expect([input.value, localStorage.getItem(key)]).to.eql(['Ada', '"Ada"']);
  });
});
