// `npm run bench`. Prints Markdown; `npm run bench -- --help` lists the options.
import { cpus } from 'node:os';
import { launchChromium } from '../scripts/browser.mjs';
import { compare } from './compare.mjs';
import { growth } from './growth.mjs';
import { integer } from './markdown.mjs';
import { readOptions, USAGE } from './options.mjs';
import { profile } from './profile.mjs';

function describeRun({ rows, pages, rounds, cold, profile: dir }, browserVersion) {
  const method = dir
    ? `Profiles are in ${dir}; the tables add up ${rounds} rounds`
    : `Main-thread CPU time: the median of ${pages} pages, each at the best of ${rounds} rounds`;
  const hardware = `${cpus()[0].model}, ${cpus().length} cores`;
  return `${integer(rows)} rows${cold ? ', cold' : ''}. ${method}. ${browserVersion} on ${hardware}.`;
}

async function run(options) {
  const mode = options.profile ? profile : options.growth ? growth : compare;
  const browser = await launchChromium();
  try {
    const tables = await mode(browser, options);
    console.log([...tables, describeRun(options, await browser.version())].join('\n\n'));
  } finally {
    await browser.close();
  }
}

let options;
try {
  options = readOptions(process.argv.slice(2));
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exit(1);
}

if (options.help) console.log(USAGE);
else await run(options);
