import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { expect } from 'storybook/test';
import { play } from '../../support/play.js';
import { application } from '../../support/story.js';
import './seed-library.js';

export default {
  title: 'Applications/Seed library',
  ...application('seed-library', { width: '38rem' }),
  args: { latency: 900 },
} satisfies Meta;

export const SeedLibrary: StoryObj = {
  name: 'Seed library',
  play: play(({ see }) => see('8 found')),
};

export const Waiting: StoryObj = {
  tags: ['!dev', '!autodocs'],
  args: { latency: 150 },
  play: play(async ({ click, find, glimpse, see, toggle, type }) => {
    await type('Search', 'bean', 'searchbox');
    await see(/2 found for “bean” Broad bean.*Pole bean/);
    await glimpse(() => click('Calendar', 'tab'), /Opening Calendar….*2 found/);
    await see('When to sow Basil Mar to Jun');

    await toggle('Change tabs in a transition');
    await glimpse(() => click('Wishes', 'tab'), 'Loading…');
    const field = await find('textbox', 'Seed');
    await expect((field.getRootNode() as ShadowRoot).activeElement).toBe(field);
    await glimpse(() => type('Seed', 'Dill{Enter}'), 'Borage Dill saving…');
    await see('Borage Dill Change');
  }),
};

export const FailureAndRetry: StoryObj = {
  tags: ['!dev', '!autodocs'],
  args: { latency: 150 },
  play: play(async ({ click, glimpse, see, toggle }) => {
    await see('8 found');
    await toggle('Take the service down');
    await click('Calendar', 'tab');
    await see('The service is down.');
    await toggle('Take the service down');
    await glimpse(() => click('Retry'), 'The service is down. Retrying…');
    await see('When to sow');
  }),
};
