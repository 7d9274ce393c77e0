import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { expect, userEvent } from 'storybook/test';
import { play } from '../../support/play.js';
import { demo } from '../../support/story.js';

export default { title: 'Hooks/Effects' } satisfies Meta;

export const UseEffect: StoryObj = {
  name: 'useEffect',
  ...demo('use-effect'),
  play: play(async ({ choose, see }) => {
    await see('Entered the kitchen');
    await choose('Room', 'attic');
    await see('Left the kitchen Entered the attic');
  }),
};

export const UseLayoutEffect: StoryObj = {
  name: 'useLayoutEffect',
  ...demo('use-layout-effect'),
  play: play(async ({ all, see, type }) => {
    await type('Text', 'Hi');
    await see(`Hi is ${all('b')[0].offsetWidth} px`);
  }),
};

export const UseInsertionEffect: StoryObj = {
  name: 'useInsertionEffect',
  ...demo('use-insertion-effect'),
  args: { padding: 24 },
  play: play(async ({ all, until }) => {
    await until(() => expect(getComputedStyle(all('.box')[0]).padding).toBe('24px'));
  }),
};

export const UseEffectEvent: StoryObj = {
  name: 'useEffectEvent',
  ...demo('use-effect-event'),
  play: play(async ({ see, type }) => {
    await see('Heard: tick');
    await type('Sound', 'tock');
    await see('tock tock');
  }),
};

export const Once: StoryObj = {
  name: 'once',
  ...demo('once'),
  play: play(async ({ click, see }) => {
    await click('Render again');
    await see('Render 2 shows the value of render 1.');
  }),
};

export const Preserved: StoryObj = {
  name: 'preserved',
  ...demo('preserved'),
  play: play(async ({ find, see }) => {
    await see('Searches: 1,');
    await userEvent.type(await find('textbox', /Words/), '   x');
    await see('Searches: 2, for {"words":["red","x"]}');
  }),
};

export const FlushSync: StoryObj = {
  name: 'flushSync',
  ...demo('flush-sync'),
  play: play(async ({ all, click }) => {
    await click('Add a note');
    await expect(all('demo-flush-sync')[0].shadowRoot?.activeElement?.localName).toBe('input');
  }),
};
