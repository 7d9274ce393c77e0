import { expect } from '@open-wc/testing';
import { binding, useState } from 'hook-element';
import { settled } from 'hook-element/testing';
import { probeHook } from '../support/probe.js';

function boundTo(store) {
  return binding(
    () => store.value,
    (value) => (store.value = value),
  );
}

describe('binding', () => {
  it('holds get() as of now in its pair, and reads it afresh for value', () => {
    const store = { value: 1 };
    const bound = boundTo(store);
    store.value = 2;
    expect([bound[0], bound.value]).to.eql([1, 2]);
  });

  it('gives set the result of each updater, in order', () => {
    const store = { value: 'a' };
    const [, setText] = boundTo(store);
    setText((text) => `${text}b`);
    setText((text) => `${text}c`);
    expect(store.value).to.equal('abc');
  });

  it('stores a function that is assigned to value', () => {
    const store = {};
    boundTo(store).value = Math.max;
    expect(store.value).to.equal(Math.max);
  });

  it('derives from state without losing a write', async () => {
    const probe = await probeHook(() => {
      const user = useState({ name: 'Ada', age: 36 });
      return binding(
        () => user.value.age,
        (age) => (user.value = { ...user.value, age }),
      );
    });
    probe.value.value += 1;
    probe.value[1]((age) => age + 1);
    await settled();
    expect(probe.values.map(([age]) => age)).to.eql([36, 38]);
  });
});
