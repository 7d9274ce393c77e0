// `node measure.mjs SUBJECT ROWS RENDERS` prints the CPU time of one render, as JSON. A round is
// RENDERS in a row, so that it pays for its garbage, and the best round counts.
import { gzipSync } from 'node:zlib';

const ROUNDS = 12;

const [subject, rows, renders] = process.argv.slice(2);
const { render } = await import(`./${subject}.js`);
const labels = Array.from({ length: Number(rows) }, (_, index) => `row ${index}`);

/** A string that was joined from pieces is only copied together when it is sent. */
const send = async () => Buffer.from(await render(labels));

const sent = await send();
const text = String(sent).replace(/<[^>]*>/g, '');
if (text !== labels.map((label) => `${label.toUpperCase()} 0 no`).join('')) {
  throw new Error(`The subject "${subject}" rendered other rows: ${text.slice(0, 200)}`);
}

let time = Infinity;
for (let round = 0; round < ROUNDS; round++) {
  const start = process.cpuUsage();
  for (let count = 0; count < renders; count++) await send();
  const { user, system } = process.cpuUsage(start);
  time = Math.min(time, (user + system) / 1000 / renders);
}
console.log(JSON.stringify({ time, bytes: sent.length, gzipped: gzipSync(sent).length }));
