// One small vocabulary over React and this library, so that a pattern is written once for both.
import * as ours from 'hook-element';
import { settled } from 'hook-element/testing';
import * as React from 'react';
import { createRoot } from 'react-dom/client';
import { html as staticHtml, unsafeStatic } from 'lit/static-html.js';
import { defineTag } from './elements.js';

const { createElement: h } = React;
const { html, hookView, nothing, render } = ours;

class ReactErrorBoundary extends React.Component {
  state = {};

  static getDerivedStateFromError(error) {
    return { caught: { error } };
  }

  render() {
    const { caught } = this.state;
    const reset = () => this.setState({ caught: undefined });
    return caught ? this.props.fallback(caught.error, reset) : this.props.children;
  }
}

export const onReact = {
  ...React,
  name: 'React',
  component(body) {
    const Component = React.memo(body);
    return Object.assign((props) => h(Component, props), { Component });
  },
  lazy(load) {
    const Lazy = React.lazy(() => load().then(({ Component }) => ({ default: Component })));
    return (props) => h(Lazy, props);
  },
  group: (...children) => h(React.Fragment, null, ...children),
  keyed: (key, content) => h(React.Fragment, { key }, content),
  provided: (context, value, content) => h(context, { value }, content),
  suspense: (fallback, content) => h(React.Suspense, { fallback }, content),
  errorBoundary: (fallback, content) => h(ReactErrorBoundary, { fallback }, content),
  button: (id, onClick) => h('button', { id, onClick }),
  field: (id, value, set) => h('input', { id, value, onChange: ({ target }) => set(target.value) }),
  mount(node, content) {
    const root = createRoot(node, { onCaughtError() {} });
    root.render(content);
    return () => root.unmount();
  },
  async act(step) {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    await React.act(async () => void (await step()));
  },
};

const onOurs = {
  ...ours,
  lazy: (load) => ours.lazy(() => load().then((view) => ({ default: view }))),
  group: (a, b, c, d, e) => html`${a}${b}${c}${d}${e}`,
  provided: (context, value, content) => context.Provider(value, content),
  suspense: (fallback, content) => ours.suspense(fallback, content, { holdEffects: true }),
  button: (id, onClick) => html`<button id=${id} @click=${onClick}></button>`,
  field: (id, value, set) =>
    html`<input id=${id} .value=${ours.live(value)} @input=${({ target }) => set(target.value)}>`,
  mount(node, content) {
    render(content, node);
    return () => render(nothing, node);
  },
  async act(step) {
    await step();
    await settled();
  },
};

const haveSameMembers = (a = {}, b = {}) =>
  Object.keys({ ...a, ...b }).every((name) => Object.is(a[name], b[name]));

export const onViews = {
  ...onOurs,
  name: 'views',
  component: (body) =>
    hookView((props = {}) => body(props), { equals: ([a], [b]) => haveSameMembers(a, b) }),
};

export const onElements = {
  ...onOurs,
  name: 'elements',
  component(body) {
    const props = { type: Object, hasChanged: (a, b) => !haveSameMembers(a, b) };
    const tag = unsafeStatic(
      defineTag({ properties: { props } }, (host) => body(host.props ?? {})),
    );
    // The view is what a transition can wait for, where one element takes another's place.
    return hookView((given) => staticHtml`<${tag} .props=${given}></${tag}>`);
  },
};
