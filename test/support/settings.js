/** The environment variables of this run: passed in by the test server, or Node's own. */
export const settings = globalThis.testSettings ?? globalThis.process.env;
