// The differences in order and timing that the comparison with React allows for, on both sides.
import { expect } from '@open-wc/testing';
import * as ours from 'hook-element';
import { settled } from 'hook-element/testing';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { container } from '../support/elements.js';

const { define, hookView, html, nothing, render, repeat } = ours;
const h = React.createElement;

let log;

function useLogged({ useEffect, useLayoutEffect }, name) {
  const logged = (phase) => () => {
    log.push(`${phase} setup ${name}`);
    return () => log.push(`${phase} cleanup ${name}`);
  };
  useLayoutEffect(logged('layout'));
  useEffect(logged('passive'));
}

function Logged({ name, children }) {
  useLogged(React, name);
  return children;
}

const loggedView = hookView((name, content) => {
  useLogged(ours, name);
  return content;
});

define('logged-element', { properties: { content: Object } }, ({ id, content }) => {
  useLogged(ours, id);
  return html`${content}<slot></slot>`;
});

/** Renders each tree in turn, and gives the log of the last. */
function logOnReact(...trees) {
  const root = createRoot(container());
  for (const tree of trees) {
    log = [];
    flushSync(() => root.render(tree));
  }
  return log;
}

async function logOnOurs(...templates) {
  const root = container();
  for (const template of templates) {
    log = [];
    render(template, root);
    await settled();
  }
  return log;
}

const namesIn = (entries, kind) =>
  entries.filter((entry) => entry.startsWith(kind)).map((entry) => entry.split(' ').at(-1));

describe('unlike on React,', () => {
  it('siblings run their effects in the order they were connected', async () => {
    const tree = (names) => names.map((name) => h(Logged, { key: name, name }));
    const list = (names) =>
      repeat(
        names,
        (name) => name,
        (name) => loggedView(name, names.length),
      );
    const [before, after] = [['old'], ['new', 'old']];
    expect(namesIn(logOnReact(tree(before), tree(after)), 'layout setup')).to.eql(['new', 'old']);
    expect(namesIn(await logOnOurs(list(before), list(after)), 'layout setup')).to.eql([
      'old',
      'new',
    ]);
  });

  it('light children run their effects before shadow content, wherever their slot is', async () => {
    const tree = h(
      Logged,
      { name: 'host' },
      h(Logged, { name: 'own' }),
      h(Logged, { name: 'given' }),
    );
    const template = html`<logged-element id="host" .content=${loggedView('own')}>${loggedView('given')}</logged-element>`;
    expect(namesIn(logOnReact(tree), 'layout setup')).to.eql(['own', 'given', 'host']);
    expect(namesIn(await logOnOurs(template), 'layout setup')).to.eql(['given', 'own', 'host']);
  });

  it('a removal finishes all the cleanups of a scope before those of its children', async () => {
    const tree = h(Logged, { name: 'parent' }, h(Logged, { name: 'child' }));
    expect(logOnReact(tree, null)).to.eql([
      'layout cleanup parent',
      'layout cleanup child',
      'passive cleanup parent',
      'passive cleanup child',
    ]);
    expect(await logOnOurs(loggedView('parent', loggedView('child')), nothing)).to.eql([
      'layout cleanup parent',
      'passive cleanup parent',
      'layout cleanup child',
      'passive cleanup child',
    ]);
  });

  it('a view that is a light child of an element is cleaned up before that element', async () => {
    const tree = h(Logged, { name: 'host' }, h(Logged, { name: 'view' }));
    const template = html`<logged-element id="host">${loggedView('view')}</logged-element>`;
    expect(namesIn(logOnReact(tree, null), 'layout cleanup')).to.eql(['host', 'view']);
    expect(namesIn(await logOnOurs(template, nothing), 'layout cleanup')).to.eql(['view', 'host']);
  });

  it('passive effects wait for a task after flushSync too', () => {
    expect(logOnReact(h(Logged, { name: 'a' }))).to.eql(['layout setup a', 'passive setup a']);
    log = [];
    ours.flushSync(() => render(loggedView('a'), container()));
    expect(log).to.eql(['layout setup a']);
  });

  it('every updater is called at once, and not by the render', async () => {
    let setState;
    function useExposedState({ useState }) {
      [, setState] = useState(0);
      return null;
    }
    function countEagerUpdaters() {
      let calls = 0;
      for (const step of [1, 2]) setState((state) => (calls++, state + step));
      return calls;
    }
    logOnReact(h(() => useExposedState(React)));
    expect(flushSync(countEagerUpdaters)).to.equal(1);
    await logOnOurs(ours.hookScope(() => useExposedState(ours)));
    expect(countEagerUpdaters()).to.equal(2);
  });
});
