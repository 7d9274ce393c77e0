import assert from 'node:assert/strict';

/** `runScript(file)` runs a fixture in a project that has installed the package. */
export async function assertRendersOnAServer(runScript) {
  const { whole, streamed } = await runScript('server.mjs');
  assert.equal(streamed, whole);
  assert.match(whole, /^<my-greeting [^>]*><template shadowrootmode="open">/);
  assert.match(whole, /<style[^>]*>\s*p \{\s*order: 1;/);
  assert.match(whole.replace(/<!--.*?-->/g, ''), /<p>Hello, &lt;you&gt;<\/p>/);
}
