import { expose } from '../page/harness.js';
import '../rows/dom.js';
import { defineContextElements } from './bare-context.js';

const texts = new WeakMap();

defineContextElements((root, text) => {
  const node = texts.get(root);
  if (node) node.data = text;
  else
    texts.set(root, root.appendChild(document.createElement('span')).appendChild(new Text(text)));
});
expose();
