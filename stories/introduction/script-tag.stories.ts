import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'hook-element';
import { play } from '../support/play.js';
import { code, createExample } from './script-tag.js';

export default { title: 'Script tag', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const ScriptTag: StoryObj = {
  render: () => html`${createExample()}`,
  parameters: { isInspected: true, docs: { source: { code, language: 'html' } } },
  play: play(async ({ click, see }) => {
    await click('0');
    await click('5');
    await see('10');
  }),
};
