import { settings } from './settings.js';

/** 'chromium', 'firefox' or 'webkit'. */
export const engine = settings.BROWSER;

/** Only Chromium has `gc()`, and all of sendKeys, sendMouse, emulateMedia and setViewport. */
export const isChromium = engine === 'chromium';
