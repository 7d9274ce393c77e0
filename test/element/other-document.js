import { container } from '../support/elements.js';

/** The document of an empty iframe, which is removed after the test. */
export async function otherDocument() {
  const frame = document.createElement('iframe');
  frame.srcdoc = '<!doctype html><body></body>';
  const loaded = new Promise((resolve) => (frame.onload = resolve));
  container().append(frame);
  await loaded;
  return frame.contentDocument;
}
