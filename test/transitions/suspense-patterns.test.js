// The ways to use suspense, use and useDeferredValue that React teaches, on both libraries.
import { expect } from '@open-wc/testing';
import { focusedElement } from '../support/focus.js';
import { pattern } from './pattern.js';

/** A component that shows what the service gives for its `name`. */
const readerOn = ({ component, use }, page) => component(({ name }) => `${use(page.load(name))} `);

pattern('content is revealed together', async (library, page) => {
  const { group, suspense } = library;
  const reader = readerOn(library, page);
  await page.show(suspense('wait', group(reader({ name: 'a' }), reader({ name: 'b' }))), 'wait');
  await page.answer('a', 'wait');
  await page.answer('b', 'a b');
});

pattern('nested content is revealed as it loads', async (library, page) => {
  const { group, suspense } = library;
  const reader = readerOn(library, page);
  const inner = suspense('inner', reader({ name: 'b' }));
  await page.show(suspense('outer', group(reader({ name: 'a' }), inner)), 'outer');
  await page.answer('a', 'a inner');
  await page.answer('b', 'a b');
});

pattern('an urgent update brings the fallback back', async (library, page) => {
  const { button, component, group, suspense, useState } = library;
  const reader = readerOn(library, page);
  const app = component(() => {
    const [name, setName] = useState('a');
    return group(
      button('next', () => setName('b')),
      suspense('wait', reader({ name })),
    );
  });
  await page.show(app(), 'wait');
  await page.answer('a', 'a');
  await page.click('next', 'wait');
  await page.answer('b', 'b');
});

pattern('stale results stay while fresh ones load', async (library, page) => {
  const { component, field, group, suspense, useDeferredValue, useState } = library;
  const reader = readerOn(library, page);
  const search = component(() => {
    const [text, setText] = useState('');
    const query = useDeferredValue(text);
    return group(field('text', text, setText), reader({ name: `?${query}` }));
  });
  await page.show(suspense('wait', search()), 'wait');
  await page.answer('?', '?');
  page.find('text').focus();
  for (const key of 'abc') await page.type(key, '?');
  await page.answer('?a', '?');
  await page.answer('?abc', '?abc');
  await page.answer('?ab', '?abc');
  expect([focusedElement().id, focusedElement().value]).to.eql(['text', 'abc']);
});

pattern('stale results are marked, beside a field that stays live', async (library, page) => {
  const { component, field, group, suspense, use, useDeferredValue, useState } = library;
  const search = component(() => {
    const [text, setText] = useState('');
    const query = useDeferredValue(text);
    const results = use(page.load(`?${query}`));
    return group(
      field('text', text, setText),
      `${text}:${results}`,
      query !== text ? ' stale' : '',
    );
  });
  await page.show(suspense('wait', search()), 'wait');
  await page.answer('?', ':?');
  page.find('text').focus();
  await page.type('a', 'a:? stale');
  await page.type('b', 'ab:? stale');
  await page.answer('?ab', 'ab:?ab');
});

pattern('a deferred value starts from its initial value', async (library, page) => {
  const { component, suspense, use, useDeferredValue } = library;
  const preview = component(() => {
    const name = useDeferredValue('full', null);
    return name ? use(page.load(name)) : 'preview';
  });
  await page.show(suspense('wait', preview()), 'preview');
  await page.answer('full', 'full');
});

pattern('a key resets a boundary, which then shows its fallback', async (library, page) => {
  const { button, component, group, keyed, startTransition, suspense, useState } = library;
  const reader = readerOn(library, page);
  const app = component(() => {
    const [name, setName] = useState('a');
    return group(
      button('next', () => startTransition(() => setName('b'))),
      keyed(name, suspense('wait', reader({ name }))),
    );
  });
  await page.show(app(), 'wait');
  await page.answer('a', 'a');
  await page.click('next', 'wait');
  await page.answer('b', 'b');
});

pattern('a rejected promise is shown by an error boundary, and retried', async (library, page) => {
  const { button, component, errorBoundary, group, suspense, useState } = library;
  const reader = readerOn(library, page);
  const app = component(() => {
    const [name, setName] = useState('a');
    const failure = (error, reset) =>
      group(
        error,
        button('retry', () => (setName('b'), reset())),
      );
    return errorBoundary(failure, suspense('wait', reader({ name })));
  });
  await page.show(app(), 'wait');
  await page.refuse('a', 'no a');
  await page.click('retry', 'wait');
  await page.answer('b', 'b');
});

pattern('a promise with a catch gives a value in place of the error', async (library, page) => {
  const { component, suspense, use } = library;
  const message = component(({ promise }) => use(promise));
  await page.show(
    suspense('wait', message({ promise: page.load('a').catch(() => 'none') })),
    'wait',
  );
  await page.refuse('a', 'none');
});

pattern('use reads a promise from a context, in a condition', async (library, page) => {
  const { button, component, createContext, group, provided, suspense, use, useState } = library;
  const User = createContext(null);
  const badge = component(() => {
    const [isOpen, setOpen] = useState(false);
    return group(
      button('open', () => setOpen(true)),
      isOpen ? use(use(User)) : 'closed',
    );
  });
  await page.show(provided(User, page.load('ada'), suspense('wait', badge())), 'closed');
  await page.click('open', 'wait');
  await page.answer('ada', 'ada');
});

pattern('a thrown promise suspends, and a transition waits for it', async (library, page) => {
  const { button, component, group, startTransition, suspense, useState } = library;
  const cache = new Map();
  const reader = component(({ name }) => {
    if (!cache.has(name)) throw page.load(name).then((value) => cache.set(name, value));
    return cache.get(name);
  });
  const app = component(() => {
    const [name, setName] = useState('a');
    return group(
      button('next', () => startTransition(() => setName('b'))),
      suspense('wait', reader({ name })),
    );
  });
  await page.show(app(), 'wait');
  await page.answer('a', 'a');
  await page.click('next', 'a');
  await page.answer('b', 'b');
});

pattern('effects follow what is on screen', async (library, page) => {
  const { button, component, group, suspense, useEffect, useLayoutEffect, useState } = library;
  const reader = readerOn(library, page);
  const log = [];
  const logging = (phase) => () => (log.push(`+${phase}`), () => log.push(`-${phase}`));
  const neighbour = component(() => {
    useLayoutEffect(logging('layout'), []);
    useEffect(logging('passive'), []);
    return '';
  });
  const app = component(() => {
    const [name, setName] = useState('a');
    return group(
      button('next', () => setName('b')),
      suspense('wait', group(neighbour(), reader({ name }))),
    );
  });
  await page.show(app(), 'wait');
  expect(log.splice(0)).to.eql([]);
  await page.answer('a', 'a');
  expect(log.splice(0)).to.eql(['+layout', '+passive']);
  await page.click('next', 'wait');
  expect(log.splice(0)).to.eql(['-layout']);
  await page.answer('b', 'b');
  expect(log.splice(0)).to.eql(['+layout']);
});
