// `hook-element/vite/client`: what the Vite plugin's rewritten modules call. It is not public.
export { callHook as hook } from './call-sites.js';
export { currentClass, describeClass, stableClass } from './classes.js';
export { privateName, stableContext, stableTemplate, stableView } from './identities.js';
export { enterModule } from './update.js';
