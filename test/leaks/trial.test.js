// The leak tests expect zeros. These show that each count rises when there is a leak.
import { expect } from '@open-wc/testing';
import { useEffect, useState } from 'hook-element';
import { container, defineTag } from '../support/elements.js';
import { describeLeaks, elementsIn, leftBehindBy, NOTHING_LEFT, useWatchedState } from './trial.js';

const count = 10;
const HOUR = 3_600_000;
const undoSteps = [];

/** `start` returns how to undo it, but that is not run until the test is over. */
function leftBehindByLeaking(start) {
  const tag = defineTag(() => {
    useWatchedState();
    const [, setState] = useState();
    useEffect(() => void undoSteps.push(start(setState)), []);
  });
  return leftBehindBy({ ...elementsIn(container(), tag), count });
}

describeLeaks('a leak trial', () => {
  afterEach(() => undoSteps.splice(0).forEach((undo) => undo()));

  it('counts the elements and the state that a kept setter holds', async () => {
    const left = await leftBehindByLeaking((setState) => setState);
    expect(left).to.eql({ ...NOTHING_LEFT, survivors: 2 * count });
  });

  it('counts listeners that are not removed', async () => {
    const left = await leftBehindByLeaking(() => {
      const listener = () => {};
      window.addEventListener('resize', listener);
      return () => window.removeEventListener('resize', listener);
    });
    expect(left).to.eql({ ...NOTHING_LEFT, listeners: count });
  });

  it('counts observers that are not disconnected', async () => {
    const left = await leftBehindByLeaking(() => {
      const observer = new MutationObserver(() => {});
      observer.observe(document.body, { attributes: true });
      return () => observer.disconnect();
    });
    expect(left).to.eql({ ...NOTHING_LEFT, observers: count });
  });

  it('counts intervals and time-outs that are not cleared', async () => {
    const left = await leftBehindByLeaking(() => {
      const timers = [setInterval(() => {}, HOUR), setTimeout(() => {}, HOUR)];
      return () => timers.forEach(clearTimeout);
    });
    expect(left).to.eql({ ...NOTHING_LEFT, timers: 2 * count });
  });
});
