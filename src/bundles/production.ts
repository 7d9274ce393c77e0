// What dist/hook-element.js and dist/hook-element.global.js hold.
export * from '../index.js';
export * from '../recipes/index.js';
