// The ways to use transitions and actions that React teaches, on both libraries.
import { expect } from '@open-wc/testing';
import { focusedElement } from '../support/focus.js';
import { pattern } from './pattern.js';

/** Three tabs. The first has a field and a count, and each of the others loads its own name. */
function tabsOn(library, page, around = (content) => content) {
  const { button, component, field, group, suspense, use, useState, useTransition } = library;
  const tabs = {
    home: component(() => {
      const [count, setCount] = useState(0);
      return group(
        `home ${count}`,
        button('add', () => setCount(count + 1)),
        field('note', ...useState('')),
      );
    }),
    posts: component(() => use(page.load('posts'))),
    about: component(() => use(page.load('about'))),
  };
  const app = component(() => {
    const [tab, setTab] = useState('home');
    const [isPending, start] = useTransition();
    const buttons = Object.keys(tabs).map((name) => button(name, () => start(() => setTab(name))));
    return group(group(...buttons), isPending ? '… ' : '', around(suspense('wait', tabs[tab]())));
  });
  return app();
}

pattern('the old tab stays, and works, until the new one has loaded', async (library, page) => {
  await page.show(tabsOn(library, page), 'home 0');
  page.find('note').focus();
  await page.click('posts', '… home 0');
  await page.click('add', '… home 1');
  await page.type('abc', '… home 1');
  expect([focusedElement().id, focusedElement().value]).to.eql(['note', 'abc']);
  await page.answer('posts', 'posts');
  await page.click('home', 'home 0', '… posts');
});

pattern('a second choice supersedes the first', async (library, page) => {
  await page.show(tabsOn(library, page), 'home 0');
  await page.click('posts', '… home 0');
  await page.click('about', '… home 0');
  await page.answer('posts', '… home 0');
  await page.answer('about', 'about');
});

pattern('going back to the tab on screen keeps its state', async (library, page) => {
  await page.show(tabsOn(library, page), 'home 0');
  await page.click('add', 'home 1');
  await page.click('posts', '… home 1');
  await page.click('home', 'home 1');
  await page.answer('posts', 'home 1');
  await page.click('add', 'home 2');
});

pattern('a tab that fails to load goes to the error boundary', async (library, page) => {
  const guarded = (content) => library.errorBoundary((error) => error, content);
  await page.show(tabsOn(library, page, guarded), 'home 0');
  await page.click('posts', '… home 0');
  await page.refuse('posts', 'no posts');
});

pattern('a retry keeps the error on screen until it has an answer', async (library, page) => {
  const { button, component, errorBoundary, group, suspense, use, useState, useTransition } =
    library;
  const reader = component(({ name }) => use(page.load(name)));
  const app = component(() => {
    const [name, setName] = useState('a');
    const [isPending, start] = useTransition();
    const failure = (error, reset) =>
      group(
        error,
        button('retry', () => start(() => (setName(`${name}a`), reset()))),
      );
    return group(isPending ? '… ' : '', suspense('wait', errorBoundary(failure, reader({ name }))));
  });
  await page.show(app(), 'wait');
  await page.refuse('a', 'no a');
  await page.click('retry', '… no a');
  await page.refuse('aa', 'no aa');
  await page.click('retry', '… no aa');
  await page.answer('aaa', 'aaa');
});

pattern('a page with a key stays until the next key’s has loaded', async (library, page) => {
  const { button, component, group, keyed, suspense, use, useState, useTransition } = library;
  const profile = component(({ name }) => {
    const [likes, setLikes] = useState(0);
    return group(
      `${use(page.load(name))} ${likes}`,
      button('like', () => setLikes(likes + 1)),
    );
  });
  const app = component(() => {
    const [name, setName] = useState('a');
    const [isPending, start] = useTransition();
    const links = [...'abcd'].map((next) => button(next, () => start(() => setName(next))));
    return group(
      group(...links),
      isPending ? '… ' : '',
      suspense('wait', keyed(name, profile({ name }))),
    );
  });
  await page.show(app(), 'wait');
  await page.answer('a', 'a 0');
  await page.click('b', '… a 0');
  await page.click('like', '… a 1');
  await page.click('c', '… a 1');
  await page.click('a', 'a 1');
  await page.click('b', '… a 1');
  await page.answer('b', 'b 0');
  await page.click('like', 'b 1');
  await page.click('d', '… b 1');
  await page.click('b', 'b 1');
  await page.click('a', 'a 0', '… b 1');
});

for (const [how, meanwhile] of [
  ['a transition', '… a a'],
  ['an urgent update', 'wait'],
]) {
  pattern(
    `below a scope that waits in ${how}, contexts match the arguments`,
    async (library, page) => {
      const { button, component, createContext, errorBoundary, group, provided, suspense } =
        library;
      const { use, useContext, useState, useTransition } = library;
      const Name = createContext();
      const detail = component(({ loaded }) => {
        const name = useContext(Name);
        if (name !== loaded) throw `${name} is not ${loaded}`;
        return `${name} ${loaded}`;
      });
      const loader = component(() => detail({ loaded: use(page.load(useContext(Name))) }));
      const app = component(() => {
        const [name, setName] = useState('a');
        const [isPending, start] = useTransition();
        const next = () => (how === 'a transition' ? start(() => setName('b')) : setName('b'));
        const content = errorBoundary(String, suspense('wait', loader()));
        return group(button('next', next), isPending ? '… ' : '', provided(Name, name, content));
      });
      await page.show(app(), 'wait');
      await page.answer('a', 'a a');
      await page.click('next', meanwhile);
      await page.answer('b', 'b b');
    },
  );
}

pattern('the old page follows an urgent change of another context', async (library, page) => {
  const { button, component, createContext, group, provided, suspense } = library;
  const { use, useContext, useState, useTransition } = library;
  const [Path, Theme] = [createContext(), createContext()];
  const home = component(() => `${useContext(Path)} ${useContext(Theme)}`);
  const posts = component(() => `${use(page.load('posts'))} ${useContext(Theme)}`);
  const app = component(() => {
    const [path, setPath] = useState('home');
    const [theme, setTheme] = useState('light');
    const content = suspense('wait', path === 'home' ? home() : posts());
    const [, start] = useTransition();
    return group(
      button('posts', () => start(() => setPath('posts'))),
      button('dark', () => setTheme('dark')),
      provided(Path, path, provided(Theme, theme, content)),
    );
  });
  await page.show(app(), 'home light');
  await page.click('posts', 'home light');
  await page.click('dark', 'home dark');
  await page.answer('posts', 'posts dark');
});

pattern('a router keeps its page, and waits for no nested boundary', async (library, page) => {
  const { button, component, createContext, group, lazy, provided, suspense } = library;
  const { use, useContext, useState, useTransition } = library;
  const Route = createContext(null);
  const albums = component(() => use(page.load('albums')));
  const index = component(() => `index at ${useContext(Route)}`);
  const artist = lazy(() => page.load('module'));
  const artistPage = component(() =>
    group(`${use(page.load('bio'))} at ${useContext(Route)} `, suspense('glimmer', albums())),
  );
  const router = component(() => {
    const [path, setPath] = useState('/');
    const [isPending, start] = useTransition();
    return group(
      button('go', () => start(() => setPath('/artist'))),
      isPending ? '… ' : '',
      provided(Route, path, path === '/' ? index() : artist()),
    );
  });
  await page.show(suspense('spinner', router()), 'index at /');
  await page.click('go', '… index at /');
  await page.answerWith('module', artistPage, '… index at /');
  await page.answer('bio', 'bio at /artist glimmer');
  await page.answer('albums', 'bio at /artist albums');
});

pattern('a refetch keeps the old data, in the scope that asks for it', async (library, page) => {
  const { button, component, group, suspense, use, useState, useTransition } = library;
  const feed = component(() => {
    const [name, setName] = useState('first');
    const [isPending, start] = useTransition();
    return group(
      button('refresh', () => start(() => setName('second'))),
      isPending ? '… ' : '',
      use(page.load(name)),
    );
  });
  await page.show(suspense('wait', feed()), 'wait');
  await page.answer('first', 'first');
  await page.click('refresh', '… first');
  await page.answer('second', 'second');
});

pattern('one widget does not wait for another', async (library, page) => {
  const { button, component, group, suspense, use, useState, useTransition } = library;
  const reader = component(({ name }) => (name ? `${use(page.load(name))} ` : '- '));
  const widget = component(({ id }) => {
    const [name, setName] = useState('');
    const [isPending, start] = useTransition();
    return group(
      button(id, () => start(() => setName(id))),
      isPending ? '…' : '',
      suspense('wait', reader({ name })),
    );
  });
  await page.show(group(widget({ id: 'a' }), widget({ id: 'b' })), '- -');
  await page.click('a', '…- -');
  await page.click('b', '…- …-');
  await page.answer('b', '…- b');
  await page.answer('a', 'a b');
});

pattern('an action is pending until what it saved is shown', async (library, page) => {
  const { button, component, group, useState, useTransition } = library;
  const app = component(() => {
    const [total, setTotal] = useState('none');
    const [isPending, start] = useTransition();
    async function save() {
      const saved = await page.load('total');
      start(() => setTotal(saved));
    }
    return group(
      button('save', () => start(save)),
      isPending ? '… ' : '',
      total,
    );
  });
  await page.show(app(), 'none');
  await page.click('save', '… none');
  await page.answer('total', 'total');
});

pattern('an error in an action goes to the error boundary', async (library, page) => {
  const { button, component, errorBoundary, group, useTransition } = library;
  const adder = component(() => {
    const [isPending, start] = useTransition();
    return group(
      button('add', () => start(() => page.load('comment'))),
      isPending ? 'adding' : 'add',
    );
  });
  await page.show(
    errorBoundary((error) => error, adder()),
    'add',
  );
  await page.click('add', 'adding');
  await page.refuse('comment', 'no comment');
});

pattern('a guess stays until the refetch that follows it has loaded', async (library, page) => {
  const { button, component, group, startTransition, suspense, use } = library;
  const { useOptimistic, useState } = library;
  const list = component(({ text, onSaved }) => {
    const [shown, guess] = useOptimistic(text, (before, word) => `${before} ${word}?`);
    async function send() {
      guess('hi');
      await page.load('save');
      startTransition(onSaved);
    }
    return group(
      button('send', () => startTransition(send)),
      shown,
    );
  });
  const thread = component(() => {
    const [name, setName] = useState('old');
    return list({ text: use(page.load(name)), onSaved: () => setName('old hi') });
  });
  await page.show(suspense('wait', thread()), 'wait');
  await page.answer('old', 'old');
  await page.click('send', 'old hi?');
  await page.answer('save', 'old hi?');
  await page.answer('old hi', 'old hi');
});
