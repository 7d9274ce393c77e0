import { settings } from './settings.js';

/** Whether the library under test has its development checks. */
export const isDevelopment = settings.BUILD !== 'production';
