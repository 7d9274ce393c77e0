import { useHook, type HookDefinition } from '../../index.js';

const classes = /* @__PURE__ */ new Map<string, new () => object>();

/**
 * A primitive hook that errors call `name`. A recipe starts with one, so that a call outside a body
 * or in a condition is reported under the recipe's name, and not that of a hook inside it.
 */
export function useNamedHook<S = undefined, V = void>(
  name: string,
  definition?: HookDefinition<S, V>,
): V {
  if (!classes.has(name)) classes.set(name, { [name]: class {} }[name]);
  return useHook<S, V>(Object.assign(new (classes.get(name)!)(), definition));
}
