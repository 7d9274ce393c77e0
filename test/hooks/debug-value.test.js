import { expect } from '@open-wc/testing';
import { useDebugValue, useState } from 'hook-element';
import { HookTester } from 'hook-element/testing';
import { isDevelopment } from '../support/build.js';
import { mount } from '../support/elements.js';
import { act } from '../support/show.js';

const LABELS = Symbol.for('hook-element.debugValues');

describe('useDebugValue', () => {
  it('lists the latest labels on the element in development, formatted only when read', async () => {
    let formats = 0;
    const element = await mount({ properties: { count: Number } }, ({ count }) => {
      useDebugValue(useState('online').value);
      useDebugValue(count, (value) => (formats++, `${value} items`));
    });
    await act(() => (element.count = 2));
    expect(formats).to.equal(0);
    expect(element[LABELS]).to.eql(isDevelopment ? ['online', '2 items'] : undefined);
  });

  it('follows the rules of hooks in every build', () => {
    const tester = new HookTester((isLabelled) => isLabelled && useDebugValue('label'), {
      parameter: true,
    });
    expect(() => tester.update(false)).to.throw(/useDebugValue/);
  });
});
