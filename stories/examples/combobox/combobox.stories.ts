import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { play } from '../../support/play.js';
import { application } from '../../support/story.js';
import './trip-form.js';

export default {
  title: 'Applications/Combobox',
  ...application('trip-form'),
  args: { disabled: false },
} satisfies Meta;

export const Combobox: StoryObj = {
  play: play(({ see }) => see('Plan a trip')),
};

export const Open: StoryObj = {
  tags: ['!dev', '!autodocs'],
  play: play(async ({ click, see }) => {
    await click('Browse cities');
    await see(/Auckland Cape Town/);
  }),
};

export const Booked: StoryObj = {
  tags: ['!dev', '!autodocs'],
  play: play(async ({ click, see }) => {
    await click('Browse cities');
    await click('Lisbon', 'option');
    await see('Draft: from OSL to LIS');
    await click('Book');
    await see('Booked: from OSL to LIS');
  }),
};
