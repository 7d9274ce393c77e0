// Runs a program on this library.
import * as HookElements from 'hook-element';
import { settled } from 'hook-element/testing';
import { keysOf, pick, shapeOf, useComponent } from './component.js';
import { CONTEXT_COUNT } from './generator.js';
import { Recorder } from './recorder.js';

const { createContext, define, hookScope, hookView, html, keyed } = HookElements;
const { nothing, ref, render, repeat, useProvider } = HookElements;

const contexts = Array.from({ length: CONTEXT_COUNT }, () => createContext(0));
const library = { ...HookElements, contexts };

function body(props) {
  const { recorder, component, path } = props;
  const { values, text, onNode } = useComponent(library, props);
  const { provides, slotProvides } = component;
  if (provides) useProvider(contexts[provides.context], pick(values, provides.source));
  const owner = { recorder, values };
  const children = component.children.map((child, at) => place(child, `${path}/${at}`, owner));
  const slot =
    component.kind === 'element' ? provided(slotProvides, values, html`<slot></slot>`) : nothing;
  if (onNode) return html`${text}<button ${ref(onNode)}></button>${children}${slot}`;
  return html`${text}${children}${slot}`;
}

const properties = { recorder: Object, component: Object, path: String, input: Number };
define('with-shadow', { properties }, body);
define('without-shadow', { properties, shadow: false }, body);
const view = hookView((recorder, component, path, input) =>
  body({ recorder, component, path, input }),
);

function provided(provision, values, content) {
  if (!provision) return content;
  return contexts[provision.context].Provider(pick(values, provision.source), content);
}

const place = (child, path, owner) => CHILDREN[child.type](child, path, owner);

const KINDS = {
  element: ({ recorder, component, path, input }, owner) =>
    html`<with-shadow .recorder=${recorder} .component=${component} .path=${path} input=${input}
      >${component.slotted.map((child, at) => place(child, `${path}/slot${at}`, owner))}</with-shadow
    >`,
  shadowless: ({ recorder, component, path, input }) =>
    html`<without-shadow .recorder=${recorder} .component=${component} .path=${path} .input=${input}
    ></without-shadow>`,
  view: ({ recorder, component, path, input }) => view(recorder, component, path, input),
  scope: (props) => hookScope(() => body(props)),
};

/** With nothing around them, so that each takes the very position of the one before. */
const SHAPES = {
  text: () => 'text',
  nothing: () => nothing,
  template: (item) => html`<span>${item()}</span>`,
  view: (item) => item(),
  scope: (item) => item(),
  array: (item) => ['a', 'b'].map((key) => item(key)),
  repeat: (item) => repeat(['a', 'b'], String, (key) => item(key)),
  keyed: (item) => keyed('key', item()),
  provider: (item) => contexts[0].Provider(1, item()),
};

const CHILDREN = {
  component({ component, input }, path, owner) {
    const props = { recorder: owner.recorder, component, path, input: pick(owner.values, input) };
    return KINDS[component.kind](props, owner);
  },
  // Two templates, so that lit does not take one side for the other.
  conditional({ source, odd, even }, path, owner) {
    if (pick(owner.values, source) % 2) return html`${place(odd, `${path}.odd`, owner)}`;
    return even ? html`${place(even, `${path}.even`, owner)}` : nothing;
  },
  list: (child, path, owner) =>
    repeat(
      keysOf(child, owner.values),
      (key) => key,
      (key) => place(child.use, `${path}.${key}`, owner),
    ),
  keyed: (child, path, owner) =>
    keyed(pick(owner.values, child.source), place(child.use, path, owner)),
  provider: (child, path, owner) => provided(child, owner.values, place(child.child, path, owner)),
  shifting(child, path, owner) {
    const [shape, use] = shapeOf(child, owner.values);
    return SHAPES[shape]((key = '') => place(use, `${path}.${shape}${key}`, owner));
  },
  consumer: ({ context }) => contexts[context].Consumer((value) => `(${value})`),
};

/** What a program's root component shows. */
export const treeOf = (component, recorder) =>
  place({ type: 'component', component, input: 0 }, 'root', { recorder, values: [0] });

/** Gives one step for the mount, one for each batch, and one for the removal. */
export async function runOnHookElement({ root: component, batches }) {
  const node = document.body.appendChild(document.createElement('div'));
  const recorder = new Recorder(node);
  const tree = treeOf(component, recorder);
  const steps = [];
  try {
    for (const action of [
      () => render(tree, node),
      ...batches.map((batch) => () => recorder.write(batch)),
      () => render(nothing, node),
    ]) {
      action();
      await settled();
      steps.push(recorder.takeStep());
    }
  } finally {
    node.remove();
  }
  return steps;
}
