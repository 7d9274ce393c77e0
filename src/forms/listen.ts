type Listener = (event: Event) => void;
type Stop = () => void;

/** Adds one listener for several types of event, and gives the function that removes it. */
export function listen(
  target: EventTarget,
  types: string[],
  listener: Listener,
  isCapturing = false,
): Stop {
  for (const type of types) target.addEventListener(type, listener, isCapturing);
  return () => types.forEach((type) => target.removeEventListener(type, listener, isCapturing));
}

/**
 * Lets many fields share what `start` adds to a target. The browser compares each new listener with
 * all the others, so one for each field would make a large form slow to mount.
 */
export function shared<Target extends EventTarget>(
  start: (target: Target, tellAll: Listener) => Stop,
): (target: Target, listener: Listener) => Stop {
  const groups = new WeakMap<Target, { listeners: Set<Listener>; stop: Stop }>();
  return (target, listener) => {
    if (!groups.has(target)) {
      const listeners = new Set<Listener>();
      const stop = start(target, (event) => listeners.forEach((each) => each(event)));
      groups.set(target, { listeners, stop });
    }
    const { listeners, stop } = groups.get(target)!;
    listeners.add(listener);
    return () => {
      listeners.delete(listener);
      if (listeners.size) return;
      groups.delete(target);
      stop();
    };
  };
}
