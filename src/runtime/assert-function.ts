/** The usual mistake is to pass the result of a call, where the function to call is needed. */
export function assertFunction(value: unknown, caller: string, example: string): void {
  if (typeof value !== 'function') {
    throw new TypeError(`${caller} needs a function, such as ${example}.`);
  }
}
