import { setChildPartValue } from 'lit/directive-helpers.js';
import type { ChildPart } from 'lit/html.js';
import { afterRenders } from '../runtime/scheduler.js';
import { renderContent, type Content, type View } from '../views/hook-view.js';
import { addPart, Tenant } from '../views/lit-internals.js';
import { ViewCall, type ViewKind, type ViewTenant } from '../views/view-call.js';
import { Provider } from './provider.js';

/** Not a scope, so that its content is in place as soon as lit has rendered the template. */
class ProviderTenant extends Tenant implements ViewTenant {
  /** Its content, between the two markers where it serves. */
  readonly part: ChildPart;
  #provider: Provider | undefined;
  declare readonly kind: ProviderKind;

  constructor(position: ChildPart, kind: ProviderKind) {
    super(position, kind);
    this.part = addPart(position);
  }

  receive([value, content]: unknown[]): void {
    const { part } = this;
    if (this.#provider) {
      this.#provider.value = value;
    } else {
      this.#provider = new Provider(this.kind.key, value, {
        start: part.startNode!,
        end: part.endNode!,
      });
      if (this.isConnected) this.reconnected();
    }
    setChildPartValue(part, content);
  }

  protected override reconnected(): void {
    const provider = this.#provider!;
    // The markers may still be in a fragment, but the part knows where they are going. Foreign
    // consumers ask the moment they get there.
    provider.listenAt(this.part.parentNode);
    afterRenders(() => {
      const parent = this.part.startNode!.parentNode;
      if (!this.isConnected || !parent) return;
      provider.listenAt(parent);
      provider.announce();
    });
  }

  protected override disconnected(): void {
    this.#provider!.stop();
  }
}

/** One for each key: as in React, the content of another context's provider starts afresh. */
export class ProviderKind implements ViewKind {
  constructor(readonly key: unknown) {}

  occupy(position: ChildPart): ViewTenant {
    return new ProviderTenant(position, this);
  }
}

const kindsOfObjects = /* @__PURE__ */ new WeakMap<object, ProviderKind>();
const kindsOfSymbols = /* @__PURE__ */ new Map<object | symbol, ProviderKind>();

export function provideTo(key: object | symbol, value: unknown, content: Content): View {
  const kinds = (
    typeof key === 'symbol' ? kindsOfSymbols : kindsOfObjects
  ) as typeof kindsOfSymbols;
  if (!kinds.has(key)) kinds.set(key, new ProviderKind(key));
  return new ViewCall(kinds.get(key)!, [value, renderContent(content)]);
}
