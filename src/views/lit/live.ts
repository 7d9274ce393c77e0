export { live } from 'lit/directives/live.js';
