// Importing this makes elements take over the HTML of `hook-element/server`, and not replace it.
import { enableHydration } from './enable.js';

enableHydration();
