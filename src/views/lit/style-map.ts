export { styleMap } from 'lit/directives/style-map.js';
