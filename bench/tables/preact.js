import { createElement, render } from 'preact';
import { memo } from 'preact/compat';
import { useState } from 'preact/hooks';
import { expose } from '../page/harness.js';
import { tableComponent } from './react-family.js';

const Table = tableComponent({ createElement, memo, useState });

expose({
  mountTable: (container) => ({
    show: (items, selectedId) => render(createElement(Table, { items, selectedId }), container),
    unmount: () => render(null, container),
  }),
});
