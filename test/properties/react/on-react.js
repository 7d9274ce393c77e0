// Runs a program on React.
import * as React from 'react';
import { createRoot } from 'react-dom/client';
import { keysOf, pick, shapeOf, useComponent } from './component.js';
import { CONTEXT_COUNT } from './generator.js';
import { Recorder } from './recorder.js';

const { act, createContext, createElement: h, Fragment, memo, useContext } = React;

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const contexts = Array.from({ length: CONTEXT_COUNT }, () => createContext(0));
const library = { ...React, contexts };

// As `children`, slotted content would render its element again, which light children do not.
const SlottedContent = createContext(null);
const Slot = () => useContext(SlottedContent);

function Component(props) {
  const { recorder, component, path } = props;
  const { values, text, onNode } = useComponent(library, props);
  const owner = { recorder, values };
  const children = component.children.map((child, at) => place(child, `${path}/${at}`, owner));
  const slot = component.kind === 'element' && provided(component.slotProvides, values, h(Slot));
  const handle = onNode && h('button', { ref: onNode });
  return provided(component.provides, values, h(Fragment, null, text, handle, ...children, slot));
}

// Elements and views skip a render with equal inputs. A hookScope does not.
const MemoComponent = memo(Component);

function provided(provision, values, content) {
  if (!provision) return content;
  return h(contexts[provision.context], { value: pick(values, provision.source) }, content);
}

const place = (child, path, owner) => CHILDREN[child.type](child, path, owner);
const withKey = (key, content) => h(Fragment, { key }, content);

/** Any other shape is one item. */
const SHAPES = {
  text: () => 'text',
  nothing: () => false,
  array: (item) => [item('a'), item('b')],
  repeat: (item) => [item('a'), item('b')],
  provider: (item) => h(contexts[0], { value: 1 }, item()),
};

const CHILDREN = {
  component({ component, input }, path, owner) {
    const props = { recorder: owner.recorder, component, path, input: pick(owner.values, input) };
    if (component.kind === 'scope') return h(Component, props);
    if (component.kind !== 'element') return h(MemoComponent, props);
    const slotted = component.slotted.map((child, at) => place(child, `${path}/slot${at}`, owner));
    return h(SlottedContent, { value: h(Fragment, null, ...slotted) }, h(MemoComponent, props));
  },
  conditional(child, path, owner) {
    const side = pick(owner.values, child.source) % 2 ? 'odd' : 'even';
    return child[side] && withKey(`${path}.${side}`, place(child[side], `${path}.${side}`, owner));
  },
  list: (child, path, owner) =>
    keysOf(child, owner.values).map((key) =>
      withKey(key, place(child.use, `${path}.${key}`, owner)),
    ),
  keyed: (child, path, owner) =>
    withKey(`${path}=${pick(owner.values, child.source)}`, place(child.use, path, owner)),
  provider: (child, path, owner) => provided(child, owner.values, place(child.child, path, owner)),
  shifting(child, path, owner) {
    const [shape, use] = shapeOf(child, owner.values);
    const item = (key = '') => withKey(key, place(use, `${path}.${shape}${key}`, owner));
    return withKey(`${path}.${shape}`, SHAPES[shape]?.(item) ?? item());
  },
  consumer: ({ context }) => h(contexts[context].Consumer, null, (value) => `(${value})`),
};

/** Gives one step for the mount, one for each batch, and one for the removal. */
export function runOnReact({ root: component, batches }) {
  const node = document.body.appendChild(document.createElement('div'));
  const recorder = new Recorder(node);
  const root = createRoot(node);
  const tree = place({ type: 'component', component, input: 0 }, 'root', { recorder, values: [0] });
  const steps = [
    () => root.render(tree),
    ...batches.map((batch) => () => recorder.write(batch)),
    () => root.unmount(),
  ].map((action) => {
    act(action);
    return recorder.takeStep();
  });
  node.remove();
  return steps;
}
