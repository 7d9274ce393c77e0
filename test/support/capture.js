const restorers = [];

function replace(object, name, replacement) {
  const original = object[name];
  object[name] = replacement;
  restorers.push(() => (object[name] = original));
}

/** Collects what reaches `reportError` during this test, which would otherwise fail it. */
export function captureErrors() {
  const errors = [];
  replace(window, 'onerror', (_message, _file, _line, _column, error) => {
    errors.push(error);
    return true;
  });
  // The test runner logs every error event.
  replace(console, 'error', () => {});
  return errors;
}

/** Collects the messages of `console.warn` during this test, except lit's own. */
export function captureWarnings() {
  const warnings = [];
  replace(console, 'warn', (...parts) => {
    const message = parts.join(' ');
    if (!message.includes('lit.dev/msg')) warnings.push(message);
  });
  return warnings;
}

afterEach(() => {
  while (restorers.length) restorers.pop()();
});
