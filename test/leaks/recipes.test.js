import { expect } from '@open-wc/testing';
import { html, ref, useEffect, useRef, useState } from 'hook-element';
import {
  useClickOutside,
  useDebounce,
  useEventListener,
  useIntersectionObserver,
  useLocalStorage,
  useMediaQuery,
  useThrottle,
  useTimer,
  useWindowSize,
} from 'hook-element/recipes';
import { container, defineTag } from '../support/elements.js';
import {
  describeLeaks,
  elementsIn,
  leftBehindBy,
  NOTHING_LEFT,
  survivorsOfFirstUser,
  useWatchedState,
} from './trial.js';

const HOUR = 3_600_000;
const ignore = () => {};

const USES = {
  useTimer: () => void useTimer(HOUR),
  useEventListener: () => useEventListener('keydown', ignore),
  useClickOutside: () => useClickOutside(ignore),
  useMediaQuery: () => void useMediaQuery('(min-width: 1px)'),
  useWindowSize: () => void useWindowSize(),
  useLocalStorage: () => void useLocalStorage('leak-test', 0),
  useDebounce() {
    const [value, setValue] = useState(0);
    useEffect(() => setValue(1), []);
    useDebounce(value, HOUR);
  },
  useThrottle() {
    const throttled = useThrottle(ignore, HOUR);
    useEffect(() => {
      throttled();
      throttled();
    }, []);
  },
  useIntersectionObserver() {
    const box = useRef();
    useIntersectionObserver(box);
    return html`<div ${ref(box)}></div>`;
  },
};

describeLeaks('removed elements leave nothing behind of a recipe', () => {
  for (const [name, useRecipe] of Object.entries(USES)) {
    it(name, async () => {
      const tag = defineTag(() => {
        useWatchedState();
        return useRecipe();
      });
      const left = await leftBehindBy({ ...elementsIn(container(), tag), count: 200 });
      expect(left).to.eql(NOTHING_LEFT);
    });
  }
});

describeLeaks('the first user of a recipe is collected while a later one stays', () => {
  for (const [name, useRecipe] of Object.entries(USES)) {
    it(name, async () => {
      expect(await survivorsOfFirstUser(useRecipe)).to.equal(0);
    });
  }
});
