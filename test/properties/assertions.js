// fast-check reports only an error's message, so these put both values in it.
import fc from 'fast-check';

export function assertThat(isTrue, complaint) {
  if (!isTrue) throw new Error(complaint);
}

export function assertSame(actual, expected, what) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value, null, 1));
  assertThat(got === wanted, `Wrong: ${what}.\nExpected ${wanted}\nbut got ${got}`);
}

/** Like `fc.assert`, with the cause in the message, which is all that the test runner shows. */
export async function assertProperty(arbitrary, check, settings) {
  // Both libraries' development builds take stack traces, which would be most of the running time.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    await fc.assert(fc.asyncProperty(arbitrary, check), {
      includeErrorInReport: true,
      ...settings,
    });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}
