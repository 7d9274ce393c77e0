/** A call of a hook, built-in or custom, as the plugin found it in the source. */
interface CallSite {
  /** Its variable, its name and the text of its initial value. */
  label: string;
  /** The module's URL, which is another each time that it runs. */
  version: string;
  /** Whether its arguments call nothing, so that they differ only if they were edited. */
  isSteady: boolean;
}

let calls: CallSite[] = [];
const countsByLabel = new Map<string, number>();

/** Wraps `hook`, so that the hooks which it claims know where they were called. */
export function callHook(hook: (...args: unknown[]) => unknown, site: CallSite): typeof hook {
  return (...args) => {
    calls.push(site);
    try {
      return hook(...args);
    } finally {
      calls.pop();
    }
  };
}

export function labellingCalls<T>(body: () => T): T {
  // A function that is named like a hook may have begun this flush.
  const outer = calls;
  calls = [];
  countsByLabel.clear();
  try {
    return body();
  } finally {
    calls = outer;
  }
}

/** Sums up the calls that led to the hook being claimed. Its label is unique in the body. */
export function claimSite(kind: string): CallSite & { isFirstOfCall: boolean } {
  const path = [...calls.map((call) => call.label), kind].join('\n');
  const count = countsByLabel.get(path) ?? 0;
  countsByLabel.set(path, count + 1);
  return {
    label: `${path} ${count}`,
    version: calls.map((call) => call.version).join(),
    isSteady: calls.length > 0 && calls.every((call) => call.isSteady),
    isFirstOfCall: count === 0,
  };
}
