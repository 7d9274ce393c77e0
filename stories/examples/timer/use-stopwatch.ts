import { useEffect, useState } from 'hook-element';

const TICK = 50;

/** Counts the milliseconds for which it has been running. */
export function useStopwatch() {
  const [elapsed, setElapsed] = useState(0);
  const [isRunning, setRunning] = useState(false);

  useEffect(() => {
    if (!isRunning) return;
    // Reads the clock instead of counting ticks, which come late in a busy or hidden tab.
    let last = performance.now();
    const timer = setInterval(() => {
      const passed = performance.now() - last;
      last += passed;
      setElapsed((previous) => previous + passed);
    }, TICK);
    return () => clearInterval(timer);
  }, [isRunning]);

  return { elapsed, isRunning, toggle: () => setRunning(!isRunning), reset: () => setElapsed(0) };
}
