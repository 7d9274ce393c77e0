import { expect } from '@open-wc/testing';
import * as library from 'hook-element';
import { settled } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { mount, textOf } from '../support/elements.js';
import { logging, probeHook } from '../support/probe.js';

const { define, hookScope, html, ref, useEffect, useHook, useLayoutEffect } = library;
const { useCallback, useMemo, useReducer, useRef, useState } = library;
const properties = { flag: Boolean };

let log, errors;
beforeEach(() => ([log, errors] = [[], captureErrors()]));

async function flip(element) {
  element.flag = !element.flag;
  await settled();
}

describe('a hook outside a body', () => {
  const calls = {
    useState: [0],
    useReducer: [() => 0, 0],
    useRef: [],
    useMemo: [() => 0, []],
    useCallback: [() => 0, []],
    useEffect: [() => {}],
    useLayoutEffect: [() => {}],
    useHook: [{}],
  };
  for (const [name, args] of Object.entries(calls)) {
    it(`names ${name} and the cure`, () => {
      expect(() => library[name](...args)).to.throw(Error, new RegExp(`${name}.*top level`));
    });
  }

  const places = {
    'an effect': (misuse) => useEffect(misuse),
    'a layout effect': (misuse) => useLayoutEffect(misuse),
    'a memo': (misuse) => useMemo(misuse, []),
    "a state's initializer": (misuse) => void useState(misuse),
    "a reducer's initializer": (misuse) => void useReducer(() => 0, 0, misuse),
    'a primitive hook': (misuse) => useHook({ value: misuse }),
    'a callback of a directive': (misuse) => html`<p ${ref((node) => node && misuse())}></p>`,
  };
  for (const [place, body] of Object.entries(places)) {
    it(`throws in ${place}`, async () => {
      await mount(() => body(() => void useRef()));
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.match(/useRef.*outside/);
    });
  }

  it('throws in a reducer', async () => {
    const probe = await probeHook(() => useReducer(() => useRef(), 0));
    probe.value[1]();
    await settled();
    expect(errors[0].message).to.match(/useRef.*outside/);
  });

  it('throws in a handler', async () => {
    const element = await mount(() => html`<button @click=${() => useRef()}></button>`);
    element.shadowRoot.firstElementChild.click();
    expect(errors[0].message).to.match(/useRef.*outside/);
  });

  it('throws after an await', async () => {
    const probe = await probeHook(() => Promise.resolve().then(useRef).catch(String));
    expect(await probe.value).to.match(/useRef.*outside/);
  });

  it('throws in a cleanup, even one that runs during the body of another element', async () => {
    const other = await mount(() => useEffect(() => () => useRef(), []));
    const element = await mount(() => (other.remove(), useState('fine').value));
    expect(errors[0].message).to.match(/useRef.*outside/);
    expect(textOf(element)).to.equal('fine');
  });

  it('throws after a body has thrown', async () => {
    await mount(() => {
      throw new Error('body');
    });
    expect(() => useRef()).to.throw('outside');
  });
});

describe('hooks that differ from the last render', () => {
  const changes = {
    'in kind': [(flag) => (flag ? useRef() : useMemo(Object, [])), ['useRef', 'useMemo']],
    'in the kind of effect': [
      (flag) => (flag ? useLayoutEffect : useEffect)(() => {}),
      ['useLayoutEffect', 'useEffect'],
    ],
    'as a memo and a callback': [
      (flag) => (flag ? useCallback : useMemo)(Object, []),
      ['useCallback', 'useMemo'],
    ],
    'by one more': [(flag) => flag && useRef(), ['useRef']],
    'by one fewer': [(flag) => flag || useRef(), ['useRef']],
  };
  for (const [name, [useChanging, kinds]] of Object.entries(changes)) {
    it(`${name} are an error that loses nothing`, async () => {
      const element = await mount({ properties }, (host) => {
        host.count = useState(0);
        useChanging(host.flag);
        return host.count.value;
      });
      element.count.value = 1;
      await flip(element);
      expect(errors).to.have.length(1);
      for (const fact of [element.localName, ...kinds, 'same order']) {
        expect(errors[0].message).to.include(fact);
      }
      expect(textOf(element)).to.equal('0');
      await flip(element);
      expect([textOf(element), errors.length]).to.eql(['1', 1]);
    });
  }

  it('name the element that holds the inline scope', async () => {
    const element = await mount({ properties }, ({ flag }) =>
      hookScope(() => void (flag && useRef())),
    );
    await flip(element);
    expect(errors[0].message).to.include(element.localName).and.include('useRef');
  });
});

describe('disableHooksRulesAssertion', () => {
  const options = { properties, disableHooksRulesAssertion: true };
  let made;
  beforeEach(() => (made = 0));

  function useShifting(flag) {
    const before = useState(() => ++made);
    useEffect(logging(log, 'before'), []);
    if (flag) useRef();
    const after = useState(() => ++made);
    useEffect(logging(log, 'after'), []);
    return `${before.value} ${after.value}`;
  }

  const bodies = {
    'the element': ({ flag }) => useShifting(flag),
    'its inline scopes': ({ flag }) => hookScope(() => hookScope(() => useShifting(flag))),
  };
  for (const [place, body] of Object.entries(bodies)) {
    it(`makes the hooks from the first mismatch afresh in ${place}`, async () => {
      const element = await mount(options, body);
      await flip(element);
      expect([textOf(element), errors]).to.eql(['1 3', []]);
      expect(log).to.eql(['+before', '+after', '-after', '+after']);
    });
  }

  it('starts a hook that is added at the end, and disposes it when it goes', async () => {
    const element = await mount(options, ({ flag }) => flag && useEffect(logging(log, 'a'), []));
    await flip(element);
    await flip(element);
    expect([log, errors]).to.eql([['+a', '-a'], []]);
  });

  it('does not reach child elements', async () => {
    define('rules-strict-child', { properties }, ({ flag }) => useShifting(flag));
    await flip(
      await mount(
        options,
        ({ flag }) => html`<rules-strict-child .flag=${flag}></rules-strict-child>`,
      ),
    );
    expect(errors).to.have.length(1);
    expect(errors[0].message).to.include('rules-strict-child');
  });
});
