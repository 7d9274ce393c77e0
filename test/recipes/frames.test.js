import { expect } from '@open-wc/testing';
import { container } from '../support/elements.js';
import { until } from './helpers.js';

/** A same-origin frame with its own copy of the library, as `frame.contentWindow.library`. */
async function frameWithLibrary() {
  const frame = document.createElement('iframe');
  frame.src = new URL('frame.html', import.meta.url);
  frame.style.cssText = 'width: 300px; height: 200px; border: 0';
  container().append(frame);
  await until(() => frame.contentWindow.library);
  return frame;
}

describe('useMediaQuery', () => {
  it('is right in the first render, and follows the window and the query', async () => {
    const frame = await frameWithLibrary();
    const { HookTester, useMediaQuery } = frame.contentWindow.library;
    const tester = new HookTester(useMediaQuery, { parameter: '(max-width: 400px)' });
    frame.style.width = '500px';
    await until(() => !tester.value);
    tester.update('(max-width: 600px)');
    frame.style.width = '700px';
    await until(() => !tester.value);
    expect(tester.valueHistory).to.eql([true, false, true, false]);
  });
});

describe('useWindowSize', () => {
  it('follows the window, and is the same object until that changes', async () => {
    const frame = await frameWithLibrary();
    const { HookTester, useWindowSize } = frame.contentWindow.library;
    const tester = new HookTester(useWindowSize);
    tester.update();
    expect(tester.value).to.eql({ width: 300, height: 200 }).and.equal(tester.valueHistory[0]);
    frame.style.height = '250px';
    await until(() => tester.value.height === 250);
    frame.style.width = '350px';
    await until(() => tester.value.width === 350);
  });
});

describe('useLocalStorage', () => {
  it('stays in step between two windows, both ways', async () => {
    localStorage.clear();
    const frames = [await frameWithLibrary(), await frameWithLibrary()];
    const [left, right] = frames.map(({ contentWindow: { library } }) => {
      return new library.HookTester(() => library.useLocalStorage('count', 0));
    });
    left.value.value += 1;
    await until(() => right.value[0] === 1);
    right.value.value += 1;
    await until(() => left.value[0] === 2);
    expect(localStorage.getItem('count')).to.equal('2');
  });
});
