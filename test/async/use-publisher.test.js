import { expect, waitUntil } from '@open-wc/testing';
import { once, usePublisher, usePublisherSubscribe } from 'hook-element';
import { HookTester, settled } from 'hook-element/testing';
import { BehaviorSubject, EMPTY, Observable as RxObservable, of, Subject } from 'rxjs';
import { mount, textOf } from '../support/elements.js';
import { deferred } from '../support/promises.js';
import { act } from '../support/show.js';

const shown = (phase) => phase.value ?? phase.error ?? phase.status;

function streamFor(source) {
  return new ReadableStream({
    start(controller) {
      source.observer = {
        next: (value) => controller.enqueue(value),
        error: (error) => controller.error(error),
        complete: () => controller.close(),
      };
    },
    cancel: source.end,
  });
}

/** Each makes a publisher that `source.observer` feeds, and that calls `source.end` if cancelled. */
const KINDS = {
  'an RxJS Observable': (source) =>
    new RxObservable((observer) => ((source.observer = observer), source.end)),
  'a native Observable': (source) =>
    new globalThis.Observable((observer) => (source.observer = observer).addTeardown(source.end)),
  'a subscribe that returns a function': (source) => ({
    subscribe: (observer) => ((source.observer = observer), source.end),
  }),
  'a ReadableStream': streamFor,
  'an AsyncIterable': (source) => {
    const reader = streamFor(source).getReader();
    return {
      [Symbol.asyncIterator]: () => ({ next: () => reader.read(), return: () => reader.cancel() }),
    };
  },
};

for (const [kind, make] of Object.entries(KINDS)) {
  describe(`usePublisher of ${kind}`, () => {
    let element, sources, seen, phase;

    beforeEach(async function () {
      // Only Chromium has one.
      if (kind.includes('native') && !globalThis.Observable) this.skip();
      [sources, seen] = [[], []];
      element = await mount({ properties: { topic: String } }, ({ topic }) => {
        phase = usePublisher(
          ({ signal }) => {
            const source = { signal, ended: 0, end: () => void source.ended++ };
            sources.push(source);
            return make(source);
          },
          [topic],
        );
        seen.push(shown(phase));
      });
    });

    it('shows each value, and keeps the last on completion', async () => {
      for (const value of [1, 1, 2]) await act(() => sources[0].observer.next(value));
      await act(() => sources[0].observer.complete());
      expect(seen).to.eql(['running', 1, 2]);
    });

    it('reads pending after a completion without a value', async () => {
      await act(() => sources[0].observer.complete());
      expect(seen).to.eql(['running', 'pending']);
    });

    it('shows an error, and keeps latest', async () => {
      await act(() => sources[0].observer.next(1));
      await act(() => sources[0].observer.error('broken'));
      expect([seen, phase.latest]).to.eql([['running', 1, 'broken'], 1]);
    });

    it('ends the old subscription for new inputs, and reads running at once', async () => {
      await act(() => sources[0].observer.next(1));
      await act(() => (element.topic = 'b'));
      await act(() => sources[1].observer.next(2));
      expect(seen).to.eql(['running', 1, 'running', 2]);
      expect(sources.map(({ ended, signal }) => [ended, signal.aborted])).to.eql([
        [1, true],
        [0, false],
      ]);
    });

    it('ends on removal, and starts again on return', async () => {
      const parent = element.parentNode;
      await act(() => sources[0].observer.next(1));
      element.remove();
      expect(sources[0].ended).to.equal(1);
      await act(() => parent.append(element));
      await act(() => sources[1].observer.next(2));
      expect(seen).to.eql(['running', 1, 'running', 2]);
    });
  });
}

describe('usePublisher', () => {
  const follow = (publisher) => new HookTester(() => usePublisher(() => publisher, once));

  it('takes values that come during the subscription', () => {
    const publishers = [of(1, 2, 3), new BehaviorSubject('now'), EMPTY];
    expect(publishers.map((publisher) => shown(follow(publisher).value))).to.eql([
      3,
      'now',
      'pending',
    ]);
  });

  it('starts again on return even if it had completed', async () => {
    let starts = 0;
    const element = await mount(() => usePublisher(() => of(++starts), once).value);
    const parent = element.parentNode;
    element.remove();
    await act(() => parent.append(element));
    expect(textOf(element)).to.equal('2');
  });

  it('ignores a source that cannot be stopped', () => {
    const observers = [];
    const tester = new HookTester((topic) =>
      usePublisher(() => ({ subscribe: (observer) => void observers.push(observer) }), [topic]),
    );
    tester.update('b');
    observers[0].next('old');
    observers[0].error('old');
    observers[0].complete();
    expect(tester.valueHistory.map(shown)).to.eql(['running', 'running']);
  });

  it('ends a generator, whose later failure goes unheard', async () => {
    const gate = deferred();
    const log = [];
    async function* numbers() {
      try {
        yield 1;
        await gate.promise;
        yield 2;
        log.push('went on');
      } finally {
        log.push('ended');
        await Promise.reject(new Error('unheard'));
      }
    }
    const tester = follow(numbers());
    await settled();
    tester.dispose();
    await act(gate.resolve);
    expect([log, shown(tester.value)]).to.eql([['ended'], 1]);
  });

  it('stops pulling an iterator that has no return', async () => {
    const pulls = [];
    const next = () => (pulls.push(deferred()), pulls.at(-1).promise);
    follow({ [Symbol.asyncIterator]: () => ({ next }) }).dispose();
    await act(() => pulls[0].resolve({ value: 1 }));
    expect(pulls.length).to.equal(1);
  });

  it('unsubscribes from a source that removed the element as it subscribed', async () => {
    let ended = 0;
    await mount(
      (host) =>
        void usePublisher(() => new RxObservable(() => (host.remove(), () => ended++)), once),
    );
    expect(ended).to.equal(1);
  });

  it('reads the body of a real response', async () => {
    const response = await fetch('/api/broken');
    const tester = follow(response.body.pipeThrough(new TextDecoderStream()));
    await waitUntil(() => tester.value.isSuccess, 'no chunk', { timeout: 5000 });
    expect(tester.value.value).to.equal('{"cut": "sho');
  });

  it('fails with a clear error for what is no Publisher', () => {
    for (const value of [undefined, null, 1, [1], Promise.resolve(), { subscribe: true }]) {
      expect(follow(value).value.error.message).to.match(/usePublisher.*Publisher.*Observable/);
    }
  });

  it('turns a throw in making the publisher into a failure', () => {
    const tester = new HookTester(() => usePublisher(() => JSON.parse('{'), once));
    expect(tester.value.error).to.be.instanceOf(SyntaxError);
  });

  it('requires a strategy, and a function that makes the publisher', () => {
    expect(() => new HookTester(() => usePublisher(() => EMPTY))).to.throw(
      /usePublisher.*strategy/,
    );
    expect(() => new HookTester(() => usePublisher(EMPTY, once))).to.throw(
      /usePublisher.*function/,
    );
    expect(() => new HookTester(() => usePublisherSubscribe(EMPTY))).to.throw(
      /usePublisherSubscribe.*function/,
    );
  });
});

describe('usePublisherSubscribe', () => {
  it('is pending until subscribed, and the latest subscription wins', () => {
    const [first, second] = [new Subject(), new Subject()];
    const tester = new HookTester(() => usePublisherSubscribe((_, subject) => subject));
    const [, subscribe] = tester.value;
    expect(subscribe(first)).to.equal(undefined);
    first.next(1);
    subscribe(second);
    second.next(2);
    expect(tester.valueHistory.map(([phase]) => shown(phase))).to.eql([
      'pending',
      'running',
      1,
      'running',
      2,
    ]);
    expect(first.observed).to.equal(false);
  });

  it('is stable, and calls the latest closure', () => {
    const tester = new HookTester((word) => usePublisherSubscribe(() => of(word)), {
      parameter: 'old',
    });
    const [, subscribe] = tester.value;
    tester.update('new');
    subscribe();
    expect([tester.value[0].value, tester.value[1]]).to.eql(['new', subscribe]);
  });

  it('is interrupted by removal, does nothing while removed, and returns as pending', async () => {
    const subject = new BehaviorSubject('value');
    let phase, subscribe;
    const element = await mount(
      () => void ([phase, subscribe] = usePublisherSubscribe(() => subject)),
    );
    const parent = element.parentNode;
    await act(subscribe);
    element.remove();
    subscribe();
    await act(() => parent.append(element));
    expect([subject.observed, phase.status, phase.latest]).to.eql([false, 'pending', 'value']);
  });
});
