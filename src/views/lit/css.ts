export { css } from '@lit/reactive-element/css-tag.js';
