export { HookTester, type HookTesterOptions } from './hook-tester.js';
export { settled } from './settled.js';
