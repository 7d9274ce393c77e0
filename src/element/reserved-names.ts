/** The members of an element that the library cannot do without. `HookElement` adds its own. */
export const reservedNames = [
  'isConnected',
  'parentNode',
  'nextSibling',
  'previousSibling',
  'getRootNode',
  'shadowRoot',
  'attachShadow',
  'dispatchEvent',
  'addEventListener',
  'removeEventListener',
  'getAttribute',
  'setAttribute',
  'hasAttribute',
  'removeAttribute',
];
