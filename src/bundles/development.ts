// What dist/hook-element.dev.js and dist/hook-element.global.dev.js hold.
import { enableHydration } from '../hydrate/enable.js';

export * from './production.js';
export * from '../testing/index.js';

enableHydration();
