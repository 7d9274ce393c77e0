import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { expect } from 'storybook/test';
import { play } from '../../support/play.js';
import { application } from '../../support/story.js';
import './sign-up-form.js';

export default {
  title: 'Applications/Sign-up form',
  ...application('sign-up-form'),
  subcomponents: { 'topic-picker': 'topic-picker' },
  args: { latency: 1200 },
} satisfies Meta;

export const SignUpForm: StoryObj = {
  name: 'Sign-up form',
  play: play(async ({ all, see }) => {
    await see('Create a workspace');
    await expect(all('topic-picker:invalid')).toHaveLength(1);
  }),
};

export const Accepted: StoryObj = {
  tags: ['!dev', '!autodocs'],
  play: play(async ({ all, click, glimpse, see, type, until }) => {
    await type('Workspace name', 'garden');
    await type('Email', 'garden@example.com');
    await click('Guides');
    await glimpse(() => click('Sign up'), /Signing up….*garden Creating…/);
    await see(/Welcome to garden.*garden Ready$/);
    await until(() => expect(all(':is(input, topic-picker):invalid')).toHaveLength(3));
  }),
};

export const Refused: StoryObj = {
  tags: ['!dev', '!autodocs'],
  play: play(async ({ all, click, glimpse, see, type }) => {
    await type('Workspace name', 'docs');
    await type('Email', 'docs@example.com');
    await click('Releases');
    await click('Security');
    await glimpse(() => click('Sign up'), 'docs Creating…');
    await see(/“docs” is taken\. Sign up Workspaces design Ready docs Ready$/);
    const kept = new FormData(all<HTMLFormElement>('form')[0]);
    await expect([...kept.values()]).toEqual(['docs', 'docs@example.com', 'Releases', 'Security']);
  }),
};
