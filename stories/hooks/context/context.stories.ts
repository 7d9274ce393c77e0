import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { play } from '../../support/play.js';
import { demo } from '../../support/story.js';

export default { title: 'Hooks/Context' } satisfies Meta;

export const CreateContext: StoryObj = {
  name: 'createContext',
  ...demo('create-context'),
  args: { currency: 'pounds' },
  play: play(async ({ see }) => {
    await see('Twelve euros Twelve pounds');
  }),
};

export const UseContext: StoryObj = {
  name: 'useContext',
  ...demo('use-context'),
  play: play(async ({ choose, see }) => {
    await see('8 km');
    await choose('Unit', 'miles');
    await see('5 miles');
  }),
};

export const UseProvider: StoryObj = {
  name: 'useProvider',
  ...demo('use-provider'),
  play: play(async ({ see }) => {
    await see('Level 1 Level 2 Level 3 Level 2');
  }),
};

export const Provide: StoryObj = {
  name: 'provide',
  ...demo('provide'),
  play: play(async ({ click, see }) => {
    await see('is calm');
    await click('Change the weather');
    await see('is stormy');
  }),
};

export const UseEnvironment: StoryObj = {
  name: 'useEnvironment',
  ...demo('use-environment'),
  args: { locale: 'de' },
  argTypes: { locale: { control: 'select', options: ['de', 'en', 'fr', 'hi'] } },
  play: play(async ({ see }) => {
    await see(/colorScheme: (light|dark).*layoutDirection: ltr.*1\.234,5/);
  }),
};
