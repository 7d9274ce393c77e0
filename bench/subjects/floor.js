import { html, render } from 'lit/html.js';
import { expose } from '../page/harness.js';
import '../rows/floor.js';
import { defineContextElements } from './bare-context.js';

defineContextElements((root, text) => render(html`<span>${text}</span>`, root));
expose();
