import { expect } from '@open-wc/testing';
import { startTransition, useAsync, useEffect, useState } from 'hook-element';
import { settled } from 'hook-element/testing';
import { captureWarnings } from '../support/capture.js';
import { container, textOf } from '../support/elements.js';
import { create } from '../support/show.js';

function counter(limit, step = (write) => write()) {
  return container().appendChild(
    create(() => {
      const [count, setCount] = useState(0);
      useEffect(() => void (count < limit && step(() => setCount(count + 1))));
      return count;
    }),
  );
}

describe('settled', () => {
  const steps = {
    effects: undefined,
    'resolved promises': (write) => Promise.resolve().then(write),
    transitions: startTransition,
  };
  for (const [name, step] of Object.entries(steps)) {
    it(`waits for a chain of ${name}`, async () => {
      const element = counter(5, step);
      await settled();
      expect(textOf(element)).to.equal('5');
    });
  }

  it('lets a frame pass before a transition, as a page does', async () => {
    let frames = 0;
    counter(3, (write) => {
      requestAnimationFrame(() => frames++);
      startTransition(write);
    });
    await settled();
    expect(frames).to.equal(3);
  });

  it('does not wait for a frame that is faked', async () => {
    const real = { requestAnimationFrame, setTimeout };
    const element = counter(3, startTransition);
    Object.assign(window, { requestAnimationFrame: () => 0, setTimeout: () => 0 });
    await settled().finally(() => Object.assign(window, real));
    expect(textOf(element)).to.equal('3');
  });

  it('does not wait for a promise that is pending', async () => {
    const element = container().appendChild(
      create(() => useAsync(() => new Promise(() => {}), []).status),
    );
    await settled();
    expect(textOf(element)).to.equal('running');
  });

  it('rejects when the page never settles, and resolves once it does', async function () {
    this.timeout(30_000);
    captureWarnings();
    const element = counter(Infinity);
    const error = await settled().catch((reason) => reason);
    element.remove();
    await settled();
    expect(error.message).to.match(/never settled.*effect/);
  });
});
