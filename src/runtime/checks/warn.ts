let said: Set<string> | undefined;

/** Warns of a mistake once, however many elements or renders repeat it. */
export function warnOnce(message: string): void {
  if (said?.has(message)) return;
  (said ??= new Set()).add(message);
  console.warn(message);
}
