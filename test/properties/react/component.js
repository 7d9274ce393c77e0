// What a generated component does, written once against the hooks that both libraries export.
import { VALUE_COUNT } from './generator.js';

export const pick = (values, source) => values[source % values.length];

export const keysOf = (list, values) => pick(list.orders, pick(values, list.source));

/** `library` has the hooks and the contexts. Returns the component's numbers and its own text. */
export function useComponent(library, { recorder, component, path, input }) {
  const [instance] = library.useState(() => recorder.mount(path, component.kind));
  recorder.log({ type: 'render', instance });

  const values = [input];
  const hooks = [{ type: 'state', initial: component.initial }, ...component.hooks];
  hooks.forEach((hook, position) => {
    const read = (source) => pick(values, source);
    const result = HOOKS[hook.type](library, hook, { recorder, instance, position, read });
    if (result !== undefined) values.push(result);
  });
  const onNode =
    component.handle && useHandle(library, component.handle, recorder, instance, values);
  return { values, onNode, text: `[${instance.name} ${values.join('')}]` };
}

function useHandle({ useCallback }, { dependencies, hasCleanup }, recorder, instance, values) {
  const inputs = dependencies.map((source) => pick(values, source));
  const note = (event) => recorder.noteRef(`${instance.name}: ${event} (${inputs})`);
  return useCallback((node) => {
    if (!node) return note('emptied');
    instance.node = node;
    note(node.isConnected ? 'filled' : 'filled outside the page');
    return hasCleanup ? () => note('cleaned up') : undefined;
  }, inputs);
}

/** What a shifting child shows now: its shape, and the component that it uses in that shape. */
export function shapeOf({ source, shapes, use }, values) {
  const shape = pick(shapes, pick(values, source));
  const kind = shape === 'view' || shape === 'scope' ? shape : use.component.kind;
  // The same object in every render, or no component could skip one.
  if (!variants.has(use)) variants.set(use, {});
  return [shape, (variants.get(use)[kind] ??= { ...use, component: { ...use.component, kind } })];
}

const variants = new WeakMap();

const wrap = (number) => number % VALUE_COUNT;

const HOOKS = {
  state({ useState }, { initial }, { instance, position }) {
    const [state, setState] = useState(initial);
    instance.setFirstState ??= setState;
    instance.writers[position] ??= ({ how, value }) =>
      setState(how === 'set' ? value : (previous) => wrap(previous * 3 + value));
    return state;
  },

  // The result depends on the order of the actions, and on which render's reducer takes them.
  reducer({ useReducer }, { step }, { instance, position, read }) {
    const offset = read(step);
    const [state, dispatch] = useReducer((state, action) => wrap(state * 3 + action + offset), 0);
    instance.writers[position] ??= ({ value }) => dispatch(value);
    return state;
  },

  memo({ useMemo }, { dependencies }, { recorder, instance, position, read }) {
    const inputs = dependencies.map(read);
    return useMemo(() => {
      recorder.log({ type: 'memo', instance, position, inputs });
      return wrap(inputs.reduce((sum, input) => sum + input, 1));
    }, inputs);
  },

  // State that is set during the render.
  changeCount({ useState }, { of }, { read }) {
    const [seen, setSeen] = useState({ value: read(of), changes: 0 });
    if (seen.value !== read(of)) setSeen({ value: read(of), changes: seen.changes + 1 });
    return wrap(seen.changes);
  },

  context: ({ useContext, contexts }, { context }) => useContext(contexts[context]),
  layout: ({ useLayoutEffect }, hook, place) => useLoggedEffect(useLayoutEffect, hook, place),
  passive: ({ useEffect }, hook, place) => useLoggedEffect(useEffect, hook, place),
};

function useLoggedEffect(useEffect, hook, { recorder, instance, position, read }) {
  const inputs = hook.dependencies?.map(read);
  const floor = hook.raises && read(hook.raises.to);
  const entry = { phase: hook.type, instance, position, inputs };
  useEffect(() => {
    recorder.log({ type: 'setup', ...entry, page: recorder.text() });
    // State only rises this way, so every chain of effects ends.
    const owner = hook.raises?.owner === 'parent' ? instance.parent : instance;
    if (hook.raises) owner?.setFirstState((state) => Math.max(state, floor));
    return hook.hasCleanup ? () => recorder.log({ type: 'cleanup', ...entry }) : undefined;
  }, inputs);
}
