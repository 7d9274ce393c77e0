import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { expect } from 'storybook/test';
import { play } from '../../support/play.js';
import { demo } from '../../support/story.js';

export default { title: 'Hooks/State' } satisfies Meta;

export const UseState: StoryObj = {
  name: 'useState',
  ...demo('use-state'),
  args: { step: 1 },
  play: play(async ({ click, see }) => {
    await click('Pair: 0');
    await click('Pair: 1');
    await click('Binding: 0');
    await see('Pair: 2 Binding: 1');
  }),
};

export const UseReducer: StoryObj = {
  name: 'useReducer',
  ...demo('use-reducer'),
  play: play(async ({ click, see }) => {
    await click('Warmer');
    await click('Warmer');
    await click('Cooler');
    await see('21 °C');
    await click('Cooler');
    await see('20 °C');
  }),
};

export const UseRef: StoryObj = {
  name: 'useRef',
  ...demo('use-ref'),
  play: play(async ({ click, see }) => {
    await click('Knock');
    await click('Knock');
    await see('Heard 0');
    await click('Listen');
    await see('Heard 2');
  }),
};

export const UseMemo: StoryObj = {
  name: 'useMemo',
  ...demo('use-memo'),
  args: { limit: 10_000 },
  play: play(async ({ see, toggle }) => {
    await see('1229');
    await toggle('As a share');
    await see('12.3%');
  }),
};

export const UseCallback: StoryObj = {
  name: 'useCallback',
  ...demo('use-callback'),
  play: play(async ({ click, see }) => {
    await click('Add');
    await click('Add');
    await see('Total: 2 Add Button renders: 1');
  }),
};

export const Bind: StoryObj = {
  name: 'bind',
  ...demo('bind'),
  play: play(async ({ choose, see, toggle, type }) => {
    await type('Drink', 'cocoa');
    await choose('Size', 'large');
    await toggle('Iced');
    await see('One large iced cocoa');
  }),
};

export const Binding: StoryObj = {
  name: 'binding',
  ...demo('binding'),
  play: play(async ({ click, see }) => {
    await click('Add 30 minutes');
    await see('2.5 hours is 150');
    await click('Add an hour');
    await see('3.5 hours is 210');
  }),
};

export const UseId: StoryObj = {
  name: 'useId',
  ...demo('use-id'),
  play: play(async ({ find }) => {
    const [from, to] = [await find('textbox', 'From'), await find('textbox', 'To')];
    await expect(from.id).not.toBe(to.id);
  }),
};

export const UseSyncExternalStore: StoryObj = {
  name: 'useSyncExternalStore',
  ...demo('use-sync-external-store'),
  play: play(async ({ click, see }) => {
    await click(/North/);
    await see(/North gate: ([1-9]\d*) South gate: \1$/);
  }),
};

export const UseHook: StoryObj = {
  name: 'useHook',
  ...demo('use-hook'),
  play: play(async ({ click, see }) => {
    await click('Sage');
    await click('Mint');
    await click('Basil');
    await click('Mint');
    await see('Picked: Sage, Basil');
  }),
};

export const UseDebugValue: StoryObj = {
  name: 'useDebugValue',
  ...demo('use-debug-value'),
  play: play(async ({ all, toggle, until }) => {
    await toggle('Open');
    const labels = () =>
      Reflect.get(all('demo-use-debug-value')[0], Symbol.for('hook-element.debugValues'));
    await until(() => expect(labels()).toEqual(['Door: open']));
  }),
};
