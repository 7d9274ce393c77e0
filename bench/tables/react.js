import { createElement, memo, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expose } from '../page/harness.js';
import { tableComponent } from './react-family.js';

const Table = tableComponent({ createElement, memo, useState });

expose({
  mountTable(container) {
    const root = createRoot(container);
    return {
      show: (items, selectedId) =>
        flushSync(() => root.render(createElement(Table, { items, selectedId }))),
      unmount: () => root.unmount(),
    };
  },
});
