// Finds and launches Chromium, for the test runner and for every script that needs a page.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome'];

const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...[process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA]
    .filter(Boolean)
    .map((folder) => join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe')),
];

const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-quic',
  '--js-flags=--expose-gc',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** The path of the first of these commands that is on the PATH, if any is. */
export function findCommand(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

async function findChromium() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) {
    throw new Error(`CHROME_PATH is ${chosen}, which does not exist. Correct it or unset it.`);
  }
  const installed = chosen || findCommand(...COMMANDS) || APPLICATIONS.find(existsSync);
  if (installed) return { executablePath: installed, headless: true };

  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('Found no Chrome or Chromium. Install one, or set CHROME_PATH to its path.');
  }
  // Only its binary is used: the package's own flags turn web security off.
  const { default: packaged } = await import('@sparticuz/chromium');
  return { executablePath: await packaged.executablePath(), headless: 'shell' };
}

/** Puppeteer's launch options for `CHROME_PATH`, an installed Chromium, or the packaged one. */
export async function chromiumOptions({ args = [], ...options } = {}) {
  return { ...(await findChromium()), args: [...FLAGS, ...args], ...options };
}

/** Starts a headless Chromium. The caller closes it. */
export async function launchChromium(options) {
  return puppeteer.launch(await chromiumOptions(options));
}
