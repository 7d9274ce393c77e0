export { ifDefined } from 'lit/directives/if-defined.js';
