import { expect } from '@open-wc/testing';
import {
  createContext,
  errorBoundary,
  hookScope,
  hookView,
  lazy,
  suspense,
  use,
  useContext,
  useHook,
  useState,
} from 'hook-element';
import { renderToStream, renderToString } from 'hook-element/server';
import { html } from 'lit/static-html.js';
import { nextTask, textOf } from '../support/elements.js';
import { deferred } from '../support/promises.js';
import { element, parse, rejection, served, staticTag } from './helpers.js';

const show = hookView((promise) => use(promise));
const NEVER = new Promise(() => {});
const open = (...args) => renderToStream(...args)[Symbol.asyncIterator]();

async function rest(stream) {
  let text = '';
  for await (const chunk of stream) text += chunk;
  return text;
}

describe('use on a server', () => {
  it('is awaited, with no fallback, in views, elements and lazy', async () => {
    const later = nextTask().then(() => 'a');
    const greeting = lazy(async () => ({ default: hookView((text) => text) }));
    const root = await served(
      suspense('wait', [show(later), element(() => use(later)), greeting('b')]),
    );
    expect(textOf(root)).to.equal('aab');
  });

  it('waits for a thrown promise', async () => {
    let isLoaded = false;
    const loading = nextTask().then(() => (isLoaded = true));
    const thrower = () => {
      if (!isLoaded) throw loading;
      return 'a';
    };
    expect(await renderToString(hookScope(thrower))).to.equal('a');
  });

  it('starts siblings in parallel, however far apart', async () => {
    const gate = deferred();
    const opener = hookScope(() => gate.resolve('a'));
    const filler = Array.from({ length: 5000 }, () => 'x'.repeat(10));
    expect(await renderToString([show(gate.promise), filler, opener])).to.equal(
      `a${filler.join('')}`,
    );
  });

  it('streams what is before it at once, and the rest in order', async () => {
    const [first, second] = [deferred(), deferred()];
    const stream = open(html`<p>a${show(first.promise)}c${show(second.promise)}</p>`);
    expect((await stream.next()).value).to.equal('<p>a');
    second.resolve('d');
    first.resolve('b');
    expect(await rest(stream)).to.equal('bcd</p>');
  });

  it('keeps interleaved renders apart', async () => {
    const User = createContext();
    const page = hookScope(() => {
      const user = useContext(User);
      use(useState(() => (user % 2 ? nextTask() : Promise.resolve())).value);
      return [user, '=', User.Consumer(String)];
    });
    const users = [...Array(50).keys()];
    const pages = await Promise.all(
      users.map((user) => renderToString(page, { context: [[User, user]] })),
    );
    expect(pages).to.deep.equal(users.map((user) => `${user}=${user}`));
  });
});

describe('a stream', () => {
  it('renders no further than its reader has asked', async () => {
    let rendered = 0;
    const row = hookView((index) => (rendered++, html`<li>${index}</li>`));
    const indexes = [...Array(20_000).keys()];
    const stream = open(element(() => indexes.map((index) => row(index))));
    await nextTask();
    expect(rendered).to.equal(0);
    const { value } = await stream.next();
    await nextTask();
    expect(rendered).to.be.within(1, 1000);
    const rows = parse(value + (await rest(stream))).firstChild.shadowRoot.children;
    expect([...rows].map((item) => item.textContent).join()).to.equal(indexes.join());
  });

  it('holds back the scopes of one template too', async () => {
    let rendered = 0;
    const big = hookScope(() => (rendered++, 'x'.repeat(100_000)));
    const stream = open(html`${big}${big}${big}`);
    const { value } = await stream.next();
    expect(rendered).to.equal(1);
    expect((value + (await rest(stream))).length).to.equal(300_000);
  });

  it('ends when its reader leaves, also in mid-wait', async () => {
    const disposal = deferred();
    const stream = open(
      hookScope(() => (useHook({ dispose: disposal.resolve }), ['a', show(NEVER)])),
    );
    await stream.next();
    const waiting = stream.next();
    await stream.return();
    expect((await waiting).done).to.equal(true);
    await disposal.promise;
  });
});

describe('an error on a server', () => {
  const fault = new Error('no luck');
  const fail = () => {
    throw fault;
  };
  const fallback = (error) => `(${error.message})`;
  let errors;
  const onError = (error) => errors.push(error);
  beforeEach(() => (errors = []));

  const FAILING = {
    'a body': () => element(fail),
    'a view': () => element(() => hookScope(fail)),
    'a rejected promise': () => element(() => use(useState(() => nextTask().then(fail)).value)),
    'a value': () => element(() => html`<p>${{ toString: fail }}</p>`),
    'a long list': () => element(() => [Array(9000).fill('x'), { toString: fail }]),
    'a converter': () => {
      const properties = { a: { reflect: true, converter: { toAttribute: fail } } };
      const tag = staticTag({ properties }, () => 'a');
      return html`<${tag} .a=${1}></${tag}>`;
    },
  };
  for (const [name, make] of Object.entries(FAILING)) {
    it(`in ${name} rejects the render, naming the element and the cause`, async () => {
      const error = await rejection(renderToString(make(), { onError }));
      expect(error.message).to.match(/<test-element-\d+> failed on the server: no luck/);
      expect(error.cause).to.equal(fault);
      expect(errors).to.deep.equal([error]);
    });

    it(`in ${name} goes to onError and to the nearest boundary`, async () => {
      const inner = errorBoundary(fallback, html`<b>lost${show(NEVER)}${make()}</b>`);
      const page = await renderToString(
        errorBoundary(() => 'outer', ['a', inner, 'b']),
        { onError },
      );
      expect(page).to.equal('a(no luck)b');
      expect(errors.map((error) => error.cause)).to.deep.equal([fault]);
    });
  }

  it('in a fallback goes to the next boundary', async () => {
    const page = errorBoundary(
      fallback,
      errorBoundary(fail, () => use(Promise.reject('first'))),
    );
    expect(await renderToString(page, { onError })).to.equal('(no luck)');
    expect(errors.length).to.equal(2);
  });

  it('in a child goes to the boundary around its slot', async () => {
    const host = staticTag(() => errorBoundary(fallback, html`<slot></slot>`));
    for (const child of [element(fail), FAILING['a rejected promise']()]) {
      expect(textOf(await served(html`<${host}>${child}</${host}>`, { onError }))).to.equal(
        '(no luck)',
      );
    }
  });

  it('is logged if a boundary takes it and there is no onError', async () => {
    const { error } = console;
    console.error = onError;
    await renderToString(errorBoundary(fallback, fail)).finally(() => (console.error = error));
    expect(errors.length).to.equal(1);
  });

  it('that onError throws ends the render', async () => {
    expect(
      await rejection(
        renderToString(
          errorBoundary(fallback, () => null.a),
          { onError: fail },
        ),
      ),
    ).to.equal(fault);
  });

  it('in a cleanup goes to onError, and spoils no output', async () => {
    expect(
      await renderToString(
        hookScope(() => (useHook({ dispose: fail }), 'a')),
        { onError },
      ),
    ).to.equal('a');
    expect(errors.map((error) => error.cause)).to.deep.equal([fault]);
  });

  it('may be any value', async () => {
    for (const thrown of [undefined, 'text', Object.create(null)]) {
      const error = await rejection(
        renderToString(
          hookScope(() => {
            throw thrown;
          }),
        ),
      );
      expect(error.cause).to.equal(thrown);
    }
  });

  it('ends a stream after what came before it', async () => {
    const stream = open(['a', FAILING['a rejected promise']()]);
    expect((await stream.next()).value).to.equal('a');
    expect((await rejection(stream.next())).cause).to.equal(fault);
  });

  it('stops a body that never settles down', async () => {
    const restless = element(() => void useState(0).value++);
    expect((await rejection(renderToString(restless))).message).to.match(
      /<test-element-\d+>.*more than 100 times/,
    );
    const forgetful = element(() => use(Promise.resolve()));
    expect((await rejection(renderToString(forgetful))).message).to.match(
      /<test-element-\d+>.*new promise in every render/,
    );
  });

  it('stops nesting beyond 250, naming the innermost', async () => {
    const leaf = element(() => 'leaf');
    const nest = hookView((depth) => (depth > 1 ? nest(depth - 1) : leaf));
    expect(await renderToString(nest(249))).to.contain('leaf');
    expect((await rejection(renderToString(nest(250)))).message).to.match(
      /^<test-element-\d+>.*more than 250/,
    );
    const twins = staticTag(() => html`<${twins}></${twins}><${twins}></${twins}>`);
    expect(
      await renderToString(
        errorBoundary(() => 'stopped', html`<${twins}></${twins}>`),
        { onError },
      ),
    ).to.equal('stopped');
  });
});

describe('a signal', () => {
  it('ends a wait with its reason, and onError hears who waited', async () => {
    const controller = new AbortController();
    const errors = [];
    const page = errorBoundary(
      () => 'fallback',
      element(() => use(NEVER)),
    );
    const result = rejection(
      renderToString(page, {
        signal: controller.signal,
        onError: (error) => errors.push(error.message),
      }),
    );
    await nextTask();
    controller.abort('too late');
    expect(await result).to.equal('too late');
    expect(errors.join()).to.match(/^<test-element-\d+> still waited.*too late$/);
  });

  it('that is aborted already lets nothing run', async () => {
    let hasRun = false;
    const page = hookScope(() => (hasRun = true));
    expect(await rejection(renderToString(page, { signal: AbortSignal.abort('no') }))).to.equal(
      'no',
    );
    expect(hasRun).to.equal(false);
  });

  it('ends a list without an end', async () => {
    function* endless() {
      for (;;) yield '';
    }
    const reason = await rejection(renderToString(endless(), { signal: AbortSignal.timeout(1) }));
    expect(reason.name).to.equal('TimeoutError');
  });
});
