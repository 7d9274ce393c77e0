// In the order that is harder: the tags are defined before hydration is switched on.
import './elements.js';
import 'hook-element/hydrate';
