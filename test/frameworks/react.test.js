import { createElement, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { itHostsOurElements } from './contract.js';

function App({ tag, keys, label, onPick, onSelected, ...props }) {
  const listeners = { 'onitem-pick': onPick, 'onselected-changed': onSelected };
  return keys.map((key) => createElement(tag, { key, ...props, ...listeners }, label));
}

describe('a React 19 app', () => {
  itHostsOurElements((node) => {
    const root = createRoot(node);
    return {
      show: (state) =>
        flushSync(() => root.render(createElement(StrictMode, null, createElement(App, state)))),
      unmount: () => root.unmount(),
    };
  });
});
