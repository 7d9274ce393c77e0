import { hookScope, neverEqual, ScopeKind, type Content, type View } from '../views/hook-view.js';
import { ViewCall } from '../views/view-call.js';

const kindsByTemplate = /* @__PURE__ */ new WeakMap<object, ScopeKind>();

/** Stands in for the template of text, a list or a directive. */
const NO_TEMPLATE = {};

/**
 * Makes a view of a boundary's content, of one kind for each template. So another template is
 * another view, for which a transition can wait.
 */
export function contentView(content: Content): View {
  if (typeof content !== 'function') return asView(content);
  // Errors call the scope by the name of the user's function.
  const body = Object.defineProperty(() => asView(content()), 'name', { value: content.name });
  return hookScope(body);
}

function asView(value: unknown): View {
  if (value instanceof ViewCall && value.kind instanceof ScopeKind) {
    // A `hookScope` is the same as its function.
    return value.kind.body ? value : contentView(value.args[0]);
  }
  const template = (value as { strings?: unknown } | null | undefined)?.strings;
  const key = typeof template === 'object' && template ? template : NO_TEMPLATE;
  if (!kindsByTemplate.has(key))
    kindsByTemplate.set(key, new ScopeKind((same) => same, neverEqual));
  return new ViewCall(kindsByTemplate.get(key)!, [value]);
}
