import { define } from 'hook-element';
import { settled } from 'hook-element/testing';

let tagCount = 0;
const containers = [];

/** A tag that no test has used. */
export function uniqueTag() {
  return `test-element-${++tagCount}`;
}

/** Defines an element under a new tag, and returns the tag. Takes what `define` takes after it. */
export function defineTag(...optionsAndBody) {
  const tag = uniqueTag();
  define(tag, ...optionsAndBody);
  return tag;
}

/** A `div` in the page, which is removed after the test. */
export function container() {
  const div = document.body.appendChild(document.createElement('div'));
  containers.push(div);
  return div;
}

/** Defines an element, puts one in the page, and waits for its renders and effects. */
export async function mount(...optionsAndBody) {
  const element = container().appendChild(document.createElement(defineTag(...optionsAndBody)));
  await settled();
  return element;
}

/** The text that a node shows, through shadow roots and slots, with white space collapsed. */
export function textOf(node) {
  return flatText(node).replace(/\s+/g, ' ').trim();
}

function flatText(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.hidden) return '';
  const assigned = node.assignedNodes?.() ?? [];
  const children = assigned.length ? assigned : [...(node.shadowRoot ?? node).childNodes];
  return children.map(flatText).join('');
}

export function nextTask() {
  return new Promise((resolve) => setTimeout(resolve));
}

afterEach(() => {
  for (const div of containers.splice(0)) div.remove();
});
