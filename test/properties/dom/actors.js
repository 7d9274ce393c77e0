// The elements of a scenario. An actor has four scopes that report to the stage: the element
// itself, a view and a child element inside its wrappers, and a view that is their sibling.
import {
  createContext,
  define,
  hookView,
  html,
  nothing,
  useAsync,
  useAsyncPerform,
  useContext,
  useEffect,
  useHost,
  useLayoutEffect,
  useProvider,
  useState,
} from 'hook-element';
import { uniqueTag } from '../../support/elements.js';
import { DEFAULT_THEME, DEFAULT_WORD } from './model.js';

export const Theme = createContext(DEFAULT_THEME);

export const SCOPES = ['element', 'view', 'child', 'sibling'];

const describePhase = (phase) => `${phase.status}${phase.value ?? phase.error ?? ''}`;

/** Calls the hooks that all four scopes have, and gives the scope's probe and its `output`. */
function useProbe(stage, actor, scope, count, extra) {
  const host = useHost();
  const [probe] = useState(() => stage.addProbe(actor, scope, host));
  const theme = useContext(Theme);
  useLayoutEffect(() => probe.setUp('layout', `${count} ${theme}`), [count, theme]);
  useEffect(() => probe.setUp('passive', `${count} ${theme}`), [count, theme]);
  useEffect(() => probe.setUp('mount'), []);
  const loading = useAsync(({ signal }) => probe.start('load', signal, count), [count]);
  const [saving, perform] = useAsyncPerform(({ signal }) => probe.start('save', signal));
  probe.perform = perform;
  probe.runBody();
  return html`<output
      data-scope=${scope}
      data-load=${describePhase(loading)}
      data-save=${describePhase(saving)}
      >${count} ${theme}${extra}</output
    ><commit-tripwire .onCommit=${() => probe.reach('commit')}></commit-tripwire>`;
}

// Runs foreign code in the middle of lit's writing of the DOM.
customElements.define(
  'commit-tripwire',
  class extends HTMLElement {
    set onCommit(callback) {
      callback();
    }
  },
);

const probedView = hookView(useProbe);

define('probed-child', { properties: { stage: Object, actor: String, count: Number } }, (host) =>
  useProbe(host.stage, host.actor, 'child', host.count),
);

const themed = { properties: { theme: String } };
define('plain-wrapper', () => html`<slot></slot>`);
define('slot-provider', themed, ({ theme }) => Theme.Provider(theme, html`<slot></slot>`));
define('hook-provider', themed, ({ theme }) => {
  useProvider(Theme, theme);
  return html`<slot></slot>`;
});

const WRAPPERS = {
  Provider: (theme, content) => Theme.Provider(theme, content),
  ProviderOfFunction: (theme, content) => Theme.Provider(theme, () => content),
  providingView: hookView((theme, content) => {
    useProvider(Theme, theme);
    return content;
  }),
  providingElement: (theme, content) =>
    html`<hook-provider .theme=${theme}>${content}</hook-provider>`,
  elementProvidingToSlot: (theme, content) =>
    html`<slot-provider .theme=${theme}>${content}</slot-provider>`,
  plainView: hookView((_theme, content) => content),
  plainElement: (_theme, content) => html`<plain-wrapper>${content}</plain-wrapper>`,
};

function actorBody({ stage, id: actor, provides, layout, label, mirrored }) {
  const [count, setCount] = useState(0);
  stage.setters.set(actor, setCount);
  if (provides) useProvider(Theme, `${actor}:${label}`);
  const output = useProbe(stage, actor, 'element', count, ` ${label},${mirrored}`);
  const wrapped = layout.wrappers.reduceRight(
    (content, wrapper, depth) => WRAPPERS[wrapper](`${actor}${depth}:${label}`, content),
    html`${probedView(stage, actor, 'view', count)}
      <probed-child .stage=${stage} .actor=${actor} .count=${count}></probed-child>
      ${layout.hasSlot ? html`<slot></slot>` : nothing}`,
  );
  return html`${output}${wrapped}${probedView(stage, actor, 'sibling', count)}
    <slot name="side"></slot>`;
}

const properties = {
  stage: Object,
  provides: Boolean,
  layout: Object,
  label: { type: String, default: DEFAULT_WORD },
  mirrored: { type: String, default: DEFAULT_WORD, reflect: true },
};

export function defineActor(tag) {
  define(tag, { properties }, actorBody);
}

/** For the actors that are defined from the start. Each late one needs a tag of its own. */
export const DEFINED_TAG = uniqueTag();
defineActor(DEFINED_TAG);

/** The `output` of one of the actor's scopes. */
export function outputOf(element, scope) {
  const owner = scope === 'child' ? element.shadowRoot.querySelector('probed-child') : element;
  return owner?.shadowRoot.querySelector(`output[data-scope=${scope}]`);
}
