import { nothing, render } from 'hook-element';
import { settled } from 'hook-element/testing';
import { container, defineTag } from './elements.js';

const roots = [];

/** Renders `content` with a plain `render()`, and waits. It is cleaned up after the test. */
export async function show(content, root = container()) {
  roots.push(root);
  render(content, root);
  await settled();
  return root;
}

/** A new element that is not in the page yet. Takes what `define` takes after the tag. */
export function create(...optionsAndBody) {
  return document.createElement(defineTag(...optionsAndBody));
}

/** Appends `children` to `parent` and returns it, to write a tree as one expression. */
export function nest(parent, ...children) {
  parent.append(...children);
  return parent;
}

/** Puts `nodes` in the page, waits, and returns their container. */
export async function place(...nodes) {
  const root = nest(container(), ...nodes);
  await settled();
  return root;
}

/** Runs `update`, and waits for the renders and effects that follow. */
export async function act(update) {
  update();
  await settled();
}

afterEach(() => {
  for (const root of roots.splice(0)) render(nothing, root);
});
