// What dist/hook-element.dev.js and dist/hook-element.global.dev.js hold.
export * from './hydrate.js';
export * from '../testing/index.js';
