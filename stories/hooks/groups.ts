/** What each folder here teaches, in the order to learn them. The sidebar has the same order. */
export const GROUPS: Record<string, string> = {
  State: 'Values that an element keeps from one render to the next.',
  Effects: 'Work that follows a render, and is undone when the element leaves the page.',
  Templates: 'Lists, views with hooks of their own, and boundaries for errors and waiting.',
  Elements: 'Properties, events, slots and forms: what makes an element behave like a native one.',
  Context: "Values that reach a whole subtree, and the browser's own, such as the colour scheme.",
  Async: 'Promises and streams, as a phase that a template can show.',
  Actions: 'Updates that may wait, and forms that submit without leaving the page.',
  Recipes: 'Everyday hooks from `hook-element/recipes`, built on the ones above.',
};
