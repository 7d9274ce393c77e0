import { expect } from '@open-wc/testing';
import { useEffect, useLayoutEffect } from 'hook-element';
import { settled } from 'hook-element/testing';
import { captureErrors, captureWarnings } from '../support/capture.js';
import { mount, textOf } from '../support/elements.js';
import { logging, probeHook } from '../support/probe.js';

for (const [name, useSomeEffect] of Object.entries({ useEffect, useLayoutEffect })) {
  describe(name, () => {
    let log;
    beforeEach(() => (log = []));

    it('runs after the DOM is written, with no arguments', async () => {
      const element = await mount({ properties: { text: { default: 'a' } } }, (host) => {
        useSomeEffect((...args) => void log.push(textOf(host), ...args));
        return host.text;
      });
      element.text = 'b';
      await settled();
      expect(log).to.eql(['a', 'b']);
    });

    it('cleans up each setup once, with its own closure, before the next', async () => {
      const probe = await probeHook((key) => useSomeEffect(logging(log, key), [key[0]]), 'a1');
      for (const key of ['a2', 'b3', 'b4']) await probe.update(key);
      probe.element.remove();
      expect(log).to.eql(['+a1', '-a1', '+b3', '-b3']);
    });

    it('takes only a function for a cleanup', async () => {
      captureWarnings();
      const errors = captureErrors();
      const results = [1, 'text', null, {}, Promise.resolve(() => log.push('called'))];
      const probe = await probeHook((result) => useSomeEffect(() => result));
      for (const result of results) await probe.update(result);
      probe.element.remove();
      await settled();
      expect([errors, log]).to.eql([[], []]);
    });

    it('does not repeat an old cleanup when a later setup gives none', async () => {
      const probe = await probeHook((effect) => useSomeEffect(effect), logging(log, 'a'));
      await probe.update(() => {});
      probe.element.remove();
      expect(log).to.eql(['+a', '-a']);
    });

    it('is named in the error for an effect that is no function', async () => {
      const errors = captureErrors();
      // What `useEffect(load(), [])` passes.
      for (const result of [undefined, Promise.resolve()])
        await mount(() => useSomeEffect(result, []));
      expect(errors).to.have.length(2);
      for (const { message } of errors) expect(message).to.include(name).and.include('function');
    });
  });
}
