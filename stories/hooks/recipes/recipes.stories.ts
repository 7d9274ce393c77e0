import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { expect, userEvent } from 'storybook/test';
import { play } from '../../support/play.js';
import { demo } from '../../support/story.js';

export default { title: 'Hooks/Recipes' } satisfies Meta;

export const UseTimer: StoryObj = {
  name: 'useTimer',
  ...demo('use-timer'),
  args: { interval: 1000 },
  play: play(async ({ see, seeNo, text }) => {
    await see(/\d:\d\d/);
    const before = text();
    await seeNo(before);
  }),
};

export const UseFetch: StoryObj = {
  name: 'useFetch',
  ...demo('use-fetch'),
  args: { url: 'data/posts.json' },
  play: play(async ({ see }) => {
    await see('A library of seeds');
  }),
};

export const UseLocalStorage: StoryObj = {
  name: 'useLocalStorage',
  ...demo('use-local-storage'),
  args: { storageKey: 'note' },
  play: play(async ({ find, until }) => {
    const [first, second] = [
      await find<HTMLInputElement>('textbox', 'Note'),
      await find('textbox', 'The same note'),
    ];
    const expected = `${first.value}!`;
    await userEvent.type(first, '!');
    await until(() => expect(second).toHaveValue(expected));
    await expect(localStorage.getItem('note')).toBe(JSON.stringify(expected));
    await userEvent.keyboard('{Backspace}');
  }),
};

export const UseDebounce: StoryObj = {
  name: 'useDebounce',
  ...demo('use-debounce'),
  args: { wait: 500 },
  play: play(async ({ glimpse, see, type }) => {
    await glimpse(() => type('Search', 'otter'), 'Waiting for more…');
    await see('Settled on “otter”');
  }),
};

export const UseThrottle: StoryObj = {
  name: 'useThrottle',
  ...demo('use-throttle'),
  args: { interval: 1000 },
  play: play(async ({ find, glimpse, see }) => {
    const button = await find('button', 'Tap fast');
    await glimpse(() => [1, 2, 3].forEach(() => button.click()), 'Tapped 3, reported 1');
    await see('Tapped 3, reported 3');
  }),
};

export const UsePrevious: StoryObj = {
  name: 'usePrevious',
  ...demo('use-previous'),
  play: play(async ({ click, see }) => {
    await see('from nowhere');
    await click('Up');
    await click('Up');
    await see('Floor 2, from 1');
  }),
};

export const UseUpdateEffect: StoryObj = {
  name: 'useUpdateEffect',
  ...demo('use-update-effect'),
  play: play(async ({ see, type }) => {
    await see('Not changed');
    await type('Title', 'Plans');
    await see('Saved as “Plans”');
  }),
};

export const UseEventListener: StoryObj = {
  name: 'useEventListener',
  ...demo('use-event-listener'),
  play: play(async ({ see, text, until }) => {
    await see('press some');
    await until(async () => {
      await userEvent.keyboard('ab');
      await expect(text()).toContain('a b');
    });
  }),
};

export const UseClickOutside: StoryObj = {
  name: 'useClickOutside',
  ...demo('use-click-outside'),
  play: play(async ({ all, click, see, seeNo }) => {
    await click('Menu');
    await userEvent.click(all('p')[0]);
    await see('leaves me open');
    await userEvent.click(document.body);
    await seeNo('leaves me open');
  }),
};

export const UseMediaQuery: StoryObj = {
  name: 'useMediaQuery',
  ...demo('use-media-query'),
  args: { query: '(min-width: 40rem)' },
  play: play(async ({ see }) => {
    await see(matchMedia('(min-width: 40rem)').matches ? 'matches' : 'does not match');
  }),
};

export const UseWindowSize: StoryObj = {
  name: 'useWindowSize',
  ...demo('use-window-size'),
  play: play(async ({ see }) => {
    await see(`${innerWidth} × ${innerHeight} px`);
  }),
};

export const UseIntersectionObserver: StoryObj = {
  name: 'useIntersectionObserver',
  ...demo('use-intersection-observer'),
  play: play(async ({ find, see }) => {
    await see('is hidden');
    (await find('region', 'Well')).scrollTop = 1000;
    await see('is in view');
  }),
};

export const UseWebSocket: StoryObj = {
  name: 'useWebSocket',
  ...demo('use-web-socket'),
  args: { url: `${location.origin.replace('http', 'ws')}/echo` },
  play: play(async ({ see, type }) => {
    await see('is open');
    await type('Call', 'Hello{Enter}');
    await see('Echo: Hello');
  }),
};

export const UseForm: StoryObj = {
  name: 'useForm',
  ...demo('use-form'),
  play: play(async ({ click, see, type }) => {
    await click('Subscribe');
    await see('has an @');
    await type('Email', 'news@example.com{Enter}');
    await see('Subscribed news@example.com');
  }),
};

export const UseDocumentTitle: StoryObj = {
  name: 'useDocumentTitle',
  ...demo('use-document-title'),
  play: play(async ({ click, until }) => {
    await click('Receive a letter');
    await until(() => expect(document.title).toBe('Inbox (1)'));
  }),
};
