/** The default value of every subject's context. */
export const DEFAULT_THEME = { name: 'default' };
