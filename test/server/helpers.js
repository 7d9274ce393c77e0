// The server entry leaves a real DOM as it is, so these tests run it in the browser, where the
// browser's own parser reads what it wrote.
import { renderToString } from 'hook-element/server';
import { settled } from 'hook-element/testing';
import { html, unsafeStatic } from 'lit/static-html.js';
import { container, defineTag } from '../support/elements.js';

/** Parses `markup` in a document where no script runs, and gives the element that holds it. */
export function parse(markup) {
  // Not `Document.parseHTMLUnsafe`, which in Chromium drops comments.
  const root = document.implementation.createHTMLDocument().createElement('main');
  root.setHTMLUnsafe(markup);
  return root;
}

/** What a browser without scripts has of `value`. */
export async function served(value, options) {
  return parse(await renderToString(value, options));
}

/** A tag for lit's static `html`, of an element defined with what `define` takes after the tag. */
export function staticTag(...optionsAndBody) {
  return unsafeStatic(defineTag(...optionsAndBody));
}

/** A template with one new element in it. */
export function element(...optionsAndBody) {
  const tag = staticTag(...optionsAndBody);
  return html`<${tag}></${tag}>`;
}

/** The elements and texts below `node`, through shadow roots, without the stand-in styles. */
export function nodesIn(node) {
  return [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes]
    .filter((child) => child.nodeType !== Node.COMMENT_NODE && child.localName !== 'style')
    .flatMap((child) => [child, ...nodesIn(child)]);
}

/** The markup below `node`, with shadow roots as `{…}`, sorted attributes and no markers. */
export function outline(node) {
  const children = (parent) => [...parent.childNodes].map(outlineOf).join('');
  const outlineOf = (child) => {
    if (child.nodeType === Node.TEXT_NODE) return child.data;
    if (child.nodeType !== Node.ELEMENT_NODE || child.localName === 'style') return '';
    const attributes = [...child.attributes]
      .filter(({ name }) => name !== 'hook-served')
      .map(({ name, value }) => (value ? ` ${name}=${value}` : ` ${name}`));
    const name = child.localName.replace(/^test-element-\d+$/, 'x');
    return `<${name}${attributes.sort().join('')}>${outline(child)}</>`;
  };
  return (node.shadowRoot ? `{${children(node.shadowRoot)}}` : '') + children(node);
}

/**
 * Renders `value` on the server, and puts the result in the page. `prepare` gets it beforehand.
 * `lost()` lists the server's nodes that have left the page since.
 */
export async function load(value, { prepare, nonce, onError } = {}) {
  const root = await served(value, { nonce, onError });
  prepare?.(root);
  const nodes = nodesIn(root);
  container().append(root);
  await settled();
  const lost = () =>
    nodes.filter((node) => !node.isConnected).map((node) => node.data ?? `<${node.localName}>`);
  return { root, host: root.firstElementChild, lost };
}

/** The reason for which `promise` rejects. */
export function rejection(promise) {
  return promise.then(
    (value) => Promise.reject(new Error(`Expected a rejection, but got: ${value}`)),
    (reason) => reason,
  );
}
