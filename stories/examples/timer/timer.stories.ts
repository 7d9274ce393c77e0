import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { play } from '../../support/play.js';
import { application } from '../../support/story.js';
import './timer-app.js';

export default { title: 'Applications/Timer', ...application('timer-app') } satisfies Meta;

export const Timer: StoryObj = {
  play: play(async ({ click, see, seeNo }) => {
    await click('Start');
    await seeNo('0:00.0');
    await click('Pause');
    await see('Start');
    await click('Reset');
    await see('0:00.0');
  }),
};
