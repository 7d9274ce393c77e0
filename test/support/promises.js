/** A promise with its `resolve` and `reject`, so that a test decides when and how it ends. */
export function deferred() {
  const handle = {};
  handle.promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }));
  return handle;
}
