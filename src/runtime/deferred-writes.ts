/** State with writes that its renders do not show yet. */
export interface DeferredState {
  /** Lets the next render show every write so far. */
  reveal(): void;
}

/** Where writes are held back while a transition's function runs. Otherwise they are urgent. */
export let deferredWrites: Set<DeferredState> | undefined;

/** Runs `write` with its state writes held back in `held`, or as urgent ones without it. */
export function collectWrites<T>(held: Set<DeferredState> | undefined, write: () => T): T {
  const outer = deferredWrites;
  deferredWrites = held;
  try {
    return write();
  } finally {
    deferredWrites = outer;
  }
}
