import { Task } from '@lit/task';
import { expect, waitUntil } from '@open-wc/testing';
import { hookScope, hookView, nothing, render, useController, useState } from 'hook-element';
import { settled } from 'hook-element/testing';
import { captureErrors } from '../../support/capture.js';
import { container, mount, textOf } from '../../support/elements.js';
import { act, create, place } from '../../support/show.js';
import { litHost } from '../../support/lit-host.js';

const CALLBACKS = ['Connected', 'Update', 'Updated', 'Disconnected'];

/** A controller that adds itself to its host, as Lit's do, and logs its callbacks. */
function logger(host, log) {
  const controller = Object.fromEntries(
    CALLBACKS.map((name) => [`host${name}`, () => log.push(name)]),
  );
  host.addController(controller);
  return controller;
}

const properties = { name: { type: String }, off: { type: Boolean } };

/** Each makes an element that runs `body` until its `off` is set. */
const PLACES = {
  'a view': (body, view = hookView(body)) =>
    create({ properties }, ({ off }) => (off ? nothing : view())),
  'a view in a LitElement': (body, view = hookView(body)) =>
    litHost(({ off }) => (off ? nothing : view()), properties),
  'an element': (body) =>
    create({ properties, disableHooksRulesAssertion: true }, ({ off }) => (off ? nothing : body())),
};

describe('useController', () => {
  it('is made once, and has had hostConnected and hostUpdate when it is first returned', async () => {
    const log = [];
    const element = await mount(() => {
      useController((host) => (log.push('made'), logger(host, log)));
      log.push('body');
    });
    await act(() => element.requestUpdate());
    expect(log.join(' ')).to.equal('made Connected Update body Updated Update body Updated');
  });

  it('is disconnected and connected once by a move, and by removal and return', async () => {
    const log = [];
    const element = await mount(() => void useController((host) => logger(host, log)));
    const parent = element.parentNode;
    log.length = 0;
    await act(() => parent.append(element));
    element.remove();
    expect(log.splice(0)).to.eql(['Disconnected', 'Connected', 'Disconnected']);
    await act(() => parent.append(element));
    expect(log).to.eql(['Connected', 'Update', 'Updated']);
  });

  it('needs no second render for an update that it requests as it starts', async () => {
    let renders = 0;
    await mount(() => {
      renders++;
      useController((host) => ({ hostConnected: () => host.requestUpdate() }));
    });
    expect(renders).to.equal(1);
  });

  it('names a factory that returns nothing, or is none', async () => {
    const errors = captureErrors();
    await mount(() => useController(() => {}));
    await mount(() => useController({}));
    expect(errors[0].message).to.match(/test-element.*useController.*controller/);
    expect(errors[1].message).to.match(/useController.*test-element.*function/);
  });

  it('leaves the host usable after a factory that throws', async () => {
    const errors = captureErrors();
    const element = await mount(() => useController(() => JSON.parse('{')));
    const log = [];
    logger(element, log);
    expect([errors.length, log]).to.eql([1, ['Connected']]);
  });

  it('names a host that takes no controllers', async () => {
    const errors = captureErrors();
    const root = container();
    render(
      hookScope(() => useController(Object)),
      root,
      { host: root },
    );
    await settled();
    expect(errors[0].message).to.match(/useController.*HookElement.*div/);
  });
});

for (const [where, make] of Object.entries(PLACES)) {
  describe(`useController in ${where}`, () => {
    it('runs a real Task, again for new arguments', async () => {
      const seen = [];
      const load = async ([name], { signal }) =>
        (await fetch(`/api/echo?name=${name}`, { signal })).json();
      const element = make(() => {
        const task = useController(
          (host) => new Task(host, { task: load, args: () => [host.name] }),
        );
        seen.push(
          task.render({
            initial: () => 'initial',
            pending: () => 'loading',
            complete: ({ query }) => query.name,
          }),
        );
      });
      for (const name of ['Ada', 'Grace']) {
        element.name = name;
        if (!element.isConnected) container().append(element);
        await waitUntil(() => seen.at(-1) === name, 'no answer', { timeout: 5000 });
      }
      expect(seen.filter((entry, at) => entry !== seen[at - 1])).to.eql([
        'loading',
        'Ada',
        'loading',
        'Grace',
      ]);
    });

    it('shows state that the controller sets as it connects', async () => {
      const element = make(() => {
        const [status, setStatus] = useState('offline');
        useController(() => ({ hostConnected: () => setStatus('online') }));
        return status;
      });
      expect(textOf(await place(element))).to.equal('online');
    });

    it('ends the controller, and those it is built on, with the hook', async () => {
      const [outer, inner] = [[], []];
      const element = make(
        () => void useController((host) => (logger(host, inner), logger(host, outer))),
      );
      await place(element);
      await act(() => (element.off = true));
      await act(() => (element.name = 'later'));
      element.remove();
      for (const log of [outer, inner]) {
        expect([
          log.slice(0, 2),
          log.includes('Updated'),
          log.slice(log.indexOf('Disconnected')),
        ]).to.eql([['Connected', 'Update'], true, ['Disconnected']]);
      }
    });

    it('keeps connections and disconnections in turn', async () => {
      const log = [];
      const element = make(() => void useController((host) => logger(host, log)));
      const page = await place(element);
      for (const step of [
        () => page.append(element),
        () => element.remove(),
        () => page.append(element),
      ])
        await act(step);
      expect(log.filter((name) => !name.startsWith('Update')).join(' ')).to.equal(
        'Connected Disconnected Connected Disconnected Connected',
      );
    });
  });
}
