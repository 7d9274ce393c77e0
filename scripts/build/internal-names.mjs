// Property names that only the library's own modules use, which production builds shorten.
// A name may be listed only if no public object, option or callback, and nothing that we use of
// lit or the DOM, has a property of that name. The tests of the production build guard this.
export const INTERNAL_NAMES = `
  hooks attachments isActive isDirty hasChanges hasFinishedBody commitSteps uncaught lastFlush
  order isLightChild isLinked branches findParent creator node allowsChangingHooks
  start stop invalidate wake prepare commit fail report connect adopt whenUpdated
  declarativeNodes onFormReset restoredForm
  scope kind phase setup strategy request runSetup cleanUp willRender moved take reveal
  declared earlyValues defaultKey attributes attributeSync attributeChanged overrule reflectLater
`
  .trim()
  .split(/\s+/);
