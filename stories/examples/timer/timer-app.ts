import { HookElement, html } from 'hook-element';
import { cardStyles } from '../theme.js';
import { useStopwatch } from './use-stopwatch.js';

function formatDuration(ms: number): string {
  const tenths = Math.floor(ms / 100);
  const seconds = ((tenths % 600) / 10).toFixed(1);
  return `${Math.floor(tenths / 600)}:${seconds.padStart(4, '0')}`;
}

/**
 * A stopwatch on a custom hook, written as a class.
 *
 * @csspart time - The elapsed time.
 */
export class TimerApp extends HookElement {
  static override styles = cardStyles;

  override hookBody() {
    const { elapsed, isRunning, toggle, reset } = useStopwatch();

    return html`
      <h2>Timer</h2>
      <p part="time" class="figure" role="timer">${formatDuration(elapsed)}</p>
      <div class="row spread">
        <button class="primary" @click=${toggle}>${isRunning ? 'Pause' : 'Start'}</button>
        <button @click=${reset}>Reset</button>
      </div>
    `;
  }
}

customElements.define('timer-app', TimerApp);
