import assert from 'node:assert/strict';
import { startDevServer } from './dev-server.js';

/** Edits a counter in the project at `root`, however the package got there. */
export async function assertKeepsStateThroughAnEdit(test, root, openPage) {
  const server = await startDevServer(root, openPage);
  test.after(() => server.close());
  const app = await server.openApp(test, '<my-counter></my-counter>', {
    'main.js': `import { define, html, useState } from 'hook-element';
      import { usePrevious } from 'hook-element/recipes';
      define('my-counter', () => {
        const [count, setCount] = useState(0);
        usePrevious(count);
        return html\`<button @click=\${() => setCount(count + 1)}>old \${count}</button>\`;
      });`,
  });
  await app.click('button');
  await app.save('main.js', 'old', 'new', 'const [count', 'useState(7); const [count');
  await app.shows('new 1');
  assert.deepEqual(app.errors, []);
}
