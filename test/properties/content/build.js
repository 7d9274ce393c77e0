// Turns a tree into what lit renders. Its views and refs report to the stage.
import {
  createContext,
  errorBoundary,
  hookScope,
  hookView,
  html,
  keyed,
  nothing,
  ref,
  repeat,
  suspense,
  useContext,
  useEffect,
  useLayoutEffect,
  useProvider,
  useState,
} from 'hook-element';
import { cache } from 'lit/directives/cache.js';
import { guard } from 'lit/directives/guard.js';
import { keyed as litKeyed } from 'lit/directives/keyed.js';
import { repeat as litRepeat } from 'lit/directives/repeat.js';
import { until } from 'lit/directives/until.js';
import { Theme } from './elements.js';
import { childrenOf } from './kinds.js';

const Other = createContext();

/** A view gives its content bare, so that any two kinds can meet at one position. */
function useView(stage, givenNode, address) {
  const node = stage.nodeAt(address) ?? givenNode;
  const [, setRenders] = useState(0);
  const [life] = useState(() => ({ starts: 0, render: () => setRenders((count) => count + 1) }));
  const theme = useContext(Theme);
  if (node.type === 'providingView') useProvider(Theme, node.word);
  useLayoutEffect(() => void Object.assign(life, { address, theme }));
  useEffect(() => stage.start(life), []);
  return contentsOf(stage, node, address)[0];
}

const [view, twinView, providingView] = [0, 1, 2].map(() => hookView(useView));

const rowsIn = (list, node, contents) =>
  list(
    node.children,
    (child) => child.key,
    (_child, index) => contents[index],
  );

/** Each takes the stage, the node and its address. */
const VIEWS = {
  view,
  twinView,
  providingView,
  hookScope: (...place) => hookScope(() => useView(...place)),
  Consumer: (...place) => Theme.Consumer(() => useView(...place)),
  field: (stage, _node, address) => html`<input .name=${address} ${ref(stage.refFor(address))}>`,
};

/** Each takes the node and the contents of its children. */
const WRAPPERS = {
  nothing: () => nothing,
  text: ({ word }) => `${word} `,
  ourReader: () => html`<our-reader></our-reader>`,
  litReader: () => html`<lit-reader></lit-reader>`,
  Provider: ({ word }, [content]) => Theme.Provider(word, content),
  otherProvider: ({ word }, [content]) => Other.Provider(word, content),
  errorBoundary: (_node, [content]) => errorBoundary(String, content),
  suspense: (_node, [content]) => suspense('waiting', content),
  bare: (_node, [content]) => html`${content}`,
  pair: (_node, [first, second]) => html`${first}${second}`,
  box: (_node, [content]) => html`<div>${content}</div>`,
  ourElement: (_node, [content]) => html`<our-element .content=${[content]}></our-element>`,
  litElement: (_node, [content]) => html`<lit-element .content=${[content]}></lit-element>`,
  hookGiver: ({ word }, [content]) => html`<hook-giver .word=${word}>${content}</hook-giver>`,
  slotGiver: ({ word }, [content]) => html`<slot-giver .word=${word}>${content}</slot-giver>`,
  litGiver: ({ word }, [content]) => html`<lit-giver .word=${word}>${content}</lit-giver>`,
  array: (_node, contents) => contents,
  repeat: (node, contents) => rowsIn(repeat, node, contents),
  litRepeat: (node, contents) => rowsIn(litRepeat, node, contents),
  keyed: ({ word }, [content]) => keyed(word, content),
  litKeyed: ({ word }, [content]) => litKeyed(word, content),
  cache: (_node, [content]) => cache(content),
  guard: (node, [content], address) => guard([node, address], () => content),
  until: (_node, [content]) => until(new Promise(() => {}), content),
  lateUntil: (_node, [content]) => until(Promise.resolve(content)),
};

function contentsOf(stage, node, address) {
  return childrenOf(node, address).map((child) => build(stage, ...child));
}

export function build(stage, node, address = node.type) {
  if (node.type in VIEWS) return VIEWS[node.type](stage, node, address);
  return WRAPPERS[node.type](node, contentsOf(stage, node, address), address);
}
