import { Task } from '@lit/task';
import { define, html, useController } from 'hook-element';
import { delay } from '../../examples/network.js';
import { styles } from '../../examples/theme.js';

/** Runs any Lit reactive controller: here, `Task` from `@lit/task`. */
define(
  'demo-use-controller',
  { properties: { word: { type: String, default: 'drawer' } }, styles },
  (props) => {
    const task = useController(
      (host) =>
        new Task(host, {
          args: () => [props.word],
          task: ([word], { signal }) => delay(500, signal).then(() => [...word].reverse().join('')),
        }),
    );

    return html`
      <output>
        ${task.render({
          pending: () => 'Turning it round…',
          complete: (word) => `Backwards: ${word}`,
        })}
      </output>
    `;
  },
);
