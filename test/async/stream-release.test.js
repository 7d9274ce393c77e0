import { expect, waitUntil } from '@open-wc/testing';
import { usePublisher } from 'hook-element';
import { probeHook } from '../support/probe.js';
import { act } from '../support/show.js';

describe('the stream of usePublisher', () => {
  const endings = {
    closes: (controller) => controller.close(),
    fails: (controller) => controller.error(new Error('broken')),
  };
  for (const [how, start] of Object.entries(endings)) {
    it(`is released when it ${how}`, async () => {
      const stream = new ReadableStream({ start });
      const probe = await probeHook(() => usePublisher(() => stream, []));
      await waitUntil(() => !probe.value.isRunning);
      expect(stream.locked).to.equal(false);
    });
  }

  for (const [state, start] of Object.entries({ finished: endings.closes, unfinished() {} })) {
    it(`is no failure after a removal and a return, if it was ${state}`, async () => {
      const stream = new ReadableStream({ start });
      const probe = await probeHook(() => usePublisher(() => stream, []));
      const parent = probe.element.parentNode;
      probe.element.remove();
      expect(stream.locked).to.equal(false);
      await act(() => parent.append(probe.element));
      await waitUntil(() => !probe.value.isRunning);
      expect(probe.value.status).to.equal('pending');
    });
  }
});
