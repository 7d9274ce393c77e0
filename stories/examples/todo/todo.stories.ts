import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { expect } from 'storybook/test';
import { play } from '../../support/play.js';
import { application } from '../../support/story.js';
import './todo-app.js';

export default {
  title: 'Applications/Todo',
  ...application('todo-app'),
  subcomponents: { 'todo-form': 'todo-form', 'todo-list': 'todo-list' },
  args: { initialTodos: ['Water the ferns', 'Mend the gate', 'Return the ladder'] },
} satisfies Meta;

export const Todo: StoryObj = { play: play(({ see }) => see('3 left')) };

export const Editing: StoryObj = {
  tags: ['!dev', '!autodocs'],
  play: play(async ({ all, click, see, seeNo, toggle, type }) => {
    await type('New todo', 'Oil the <hinges>{Enter}');
    await see(/4 left.*Oil the <hinges>/);
    await toggle('Mend the gate');
    await see('3 left');
    await click('Remove Water the ferns');
    await seeNo('Water the ferns');
    await expect(all('todo-form')[0].shadowRoot?.activeElement?.localName).toBe('input');
  }),
};
