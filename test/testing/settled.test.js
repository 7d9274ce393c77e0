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
