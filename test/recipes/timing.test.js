import { expect } from '@open-wc/testing';
import { useLayoutEffect } from 'hook-element';
import { useDebounce, useThrottle, useTimer } from 'hook-element/recipes';
import { fakeClock, mountHook, putBack, testHook, until } from './helpers.js';

describe('useTimer', () => {
  it('gives the current time, once for each interval', () => {
    const clock = fakeClock();
    const before = Date.now();
    const tester = testHook(useTimer, 100);
    clock.advance(350);
    expect(tester.valueHistory).to.have.length(4);
    expect(tester.value.getTime()).to.be.within(before, Date.now());
  });

  it('restarts for a new interval, and not for another render', () => {
    const clock = fakeClock();
    const tester = testHook(useTimer, 100);
    const ticksIn = (ms) => {
      const renders = tester.valueHistory.length;
      clock.advance(ms);
      return tester.valueHistory.length - renders;
    };
    clock.advance(90);
    tester.update(100);
    expect(ticksIn(10)).to.equal(1);
    clock.advance(90);
    tester.update(200);
    expect([ticksIn(199), ticksIn(1), clock.pending]).to.eql([0, 1, 1]);
  });

  it('pauses for null, and catches up at once when it resumes', () => {
    const clock = fakeClock();
    const tester = testHook(useTimer, 100);
    const paused = tester.value;
    tester.update(null);
    clock.advance(1000);
    expect(tester.value).to.equal(paused);
    tester.update(100);
    expect(tester.value).not.to.equal(paused);
  });

  it('leaves no timer behind', () => {
    const clock = fakeClock();
    testHook(useTimer, 100).dispose();
    expect(clock.pending).to.equal(0);
  });

  it('shows the time of its return, without waiting for an interval', async () => {
    const element = await mountHook(useTimer, 60_000);
    const first = element.result;
    element.remove();
    await until(() => Date.now() > first.getTime());
    await putBack(element);
    await until(() => element.result > first);
  });
});

describe('useDebounce', () => {
  const useDebounced = (value) => useDebounce(value, 100);

  it('starts with the value, and needs no timer for it', () => {
    const clock = fakeClock();
    expect([testHook(useDebounced, 'a').value, clock.pending]).to.eql(['a', 0]);
  });

  it('gives only a value that has stayed for the whole delay', () => {
    const clock = fakeClock();
    const tester = testHook(useDebounced, 'a');
    for (const value of ['ab', 'abc']) {
      tester.update(value);
      clock.advance(99);
    }
    expect(new Set(tester.valueHistory)).to.eql(new Set(['a']));
    tester.update('abc');
    clock.advance(1);
    expect(tester.value).to.equal('abc');
  });

  it('forgets a change that is taken back', () => {
    const clock = fakeClock();
    const tester = testHook(useDebounced, 'a');
    tester.update('b');
    tester.update('a');
    clock.advance(500);
    expect(tester.valueHistory).to.eql(['a', 'a', 'a']);
  });

  it('keeps a function as a value', () => {
    const clock = fakeClock();
    const tester = testHook(useDebounced, Math.min);
    expect(tester.value).to.equal(Math.min);
    tester.update(Math.max);
    clock.advance(100);
    expect(tester.value).to.equal(Math.max);
  });

  it('settles after a return on the value that it was waiting for', async () => {
    const element = await mountHook((value) => useDebounce(value, 20), 'a');
    element.input = 'b';
    await element.updateComplete;
    element.remove();
    await putBack(element);
    await until(() => element.result === 'b');
  });
});

describe('useThrottle', () => {
  let calls;
  beforeEach(() => (calls = []));
  const useLogged = (label = '') => useThrottle((value) => calls.push(label + value), 100);

  it('makes the first call at once, and the last when the time is up', () => {
    const clock = fakeClock();
    const throttled = testHook(useLogged).value;
    for (const value of 'abc') throttled(value);
    clock.advance(99);
    expect(calls).to.eql(['a']);
    clock.advance(1);
    expect(calls).to.eql(['a', 'c']);
  });

  it('does not repeat a lone call, and is ready again afterwards', () => {
    const clock = fakeClock();
    const throttled = testHook(useLogged).value;
    throttled('a');
    clock.advance(100);
    throttled('b');
    expect(calls).to.eql(['a', 'b']);
  });

  it('keeps its distance after a trailing call too', () => {
    const clock = fakeClock();
    const throttled = testHook(useLogged).value;
    for (let time = 0; time < 250; time += 10) {
      throttled(time);
      clock.advance(10);
    }
    clock.advance(1000);
    expect(calls).to.eql(['0', '90', '190', '240']);
  });

  it('is one function, which calls the latest callback', () => {
    const clock = fakeClock();
    const tester = testHook(useLogged, 'old ');
    tester.value('a');
    tester.value('b');
    tester.update('new ');
    clock.advance(100);
    expect(calls).to.eql(['old a', 'new b']);
    expect(new Set(tester.valueHistory).size).to.equal(1);
  });

  it('goes on after a callback that throws', () => {
    const clock = fakeClock();
    const throttled = testHook(() =>
      useThrottle((text) => calls.push(JSON.parse(text)), 100),
    ).value;
    expect(() => throttled('{')).to.throw(SyntaxError);
    throttled('2');
    clock.advance(100);
    expect(calls).to.eql([2]);
  });

  it('works in the first layout effect', () => {
    testHook(() => {
      const throttled = useLogged();
      useLayoutEffect(() => throttled('a'), []);
    });
    expect(calls).to.eql(['a']);
  });

  it('drops what is waiting on removal, and leaves no timer', () => {
    const clock = fakeClock();
    const tester = testHook(useLogged);
    tester.value('a');
    tester.value('b');
    tester.dispose();
    tester.value('c');
    expect([calls, clock.pending]).to.eql([['a'], 0]);
  });

  it('works again after a return', async () => {
    const element = await mountHook(() => useThrottle((value) => calls.push(value), 60_000));
    element.result('a');
    element.remove();
    await putBack(element);
    element.result('b');
    expect(calls).to.eql(['a', 'b']);
  });
});
