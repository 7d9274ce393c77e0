import { html } from 'hook-element';

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** The arrow keys move the focus only. Enter or Space chooses, because a choice starts a load. */
function moveFocus({ key, target, currentTarget }: KeyboardEvent) {
  const step = STEPS[key];
  if (!step) return;
  const tabs = [...(currentTarget as Element).querySelectorAll('button')];
  tabs.at((tabs.indexOf(target as HTMLButtonElement) + step) % tabs.length)?.focus();
}

export const tabList = <Tab extends string>(
  tabs: Tab[],
  marked: Tab,
  choose: (tab: Tab) => void,
) => html`
  <div class="row" role="tablist" aria-label="Pages" @keydown=${moveFocus}>
    ${tabs.map(
      (tab) => html`
        <button role="tab" aria-controls="page" aria-selected=${tab === marked} tabindex=${tab === marked ? 0 : -1} @click=${() => choose(tab)}>${tab}</button>
      `,
    )}
  </div>
`;
