// What dist/hook-element.hydrate.js and dist/hook-element.hydrate.global.js hold.
import { enableHydration } from '../hydrate/enable.js';

export * from './production.js';

enableHydration();
