// Property names that only the library's own modules use, which production builds shorten.
// A name may be listed only if no public object, option or callback, and nothing that we use of
// lit or the DOM, has a property of that name. The tests of the production build guard this.
export const INTERNAL_NAMES = [
  // Scope and its kinds
  ...['hooks', 'attachments', 'members', 'isActive', 'isDirty', 'hasChanges', 'hasFinishedBody'],
  ...['order', 'isLightChild', 'isLinked', 'branches', 'allowsChangingHooks', 'findParent'],
  ...['invalidate', 'wake', 'prepare', 'commit', 'stopHooks', 'fail', 'report', 'whenUpdated'],
  ...[
    'creator',
    'lastFlush',
    'declarativeNodes',
    'commitSteps',
    'runSetup',
    'onFormReset',
    'restoredForm',
    'uncaught',
    'node',
  ],
  // Hooks
  ...['scope', 'phase', 'setup', 'strategy', 'cleanUp', 'willRender', 'moved', 'take', 'reveal'],
  // Properties
  ...['declared', 'reclaim', 'attributeChanged'],
];
