import { AsyncDirective, directive } from 'lit/async-directive.js';
import { html, nothing, type ChildPart } from 'lit/html.js';
import { afterRenders } from '../runtime/scheduler.js';
import { renderContent, type Content, type View } from '../views/hook-view.js';
import { Provider } from './provider.js';

type ProviderValues = [key: unknown, value: unknown, content: unknown];

/** Not a scope, so that its content is in place as soon as lit has rendered the template. */
class ProviderDirective extends AsyncDirective {
  #part: ChildPart | undefined;
  #provider: Provider | undefined;

  render(...[, , content]: ProviderValues): unknown {
    return content;
  }

  override update(part: ChildPart, [key, value, content]: ProviderValues): unknown {
    if (this.#provider && this.#provider.key !== key) {
      // Another context's provider is another component, as in React: its content starts afresh.
      this.setValue(nothing);
      this.#provider.stop();
      this.#provider = undefined;
    }
    if (this.#provider) {
      this.#provider.value = value;
    } else {
      this.#part = part;
      this.#provider = new Provider(key, value, { start: part.startNode!, end: part.endNode! });
      if (this.isConnected) this.reconnected();
    }
    return content;
  }

  protected override reconnected(): void {
    const provider = this.#provider!;
    // The markers may still be in a fragment, but the part knows where they are going. Foreign
    // consumers ask the moment they get there.
    provider.listenAt(this.#part!.parentNode);
    afterRenders(() => {
      const parent = this.#part!.startNode!.parentNode;
      if (!this.isConnected || provider !== this.#provider || !parent) return;
      provider.listenAt(parent);
      provider.announce();
    });
  }

  protected override disconnected(): void {
    this.#provider?.stop();
  }
}

const providerDirective = /* @__PURE__ */ directive(ProviderDirective);

/** The template gives the provider two markers of its own, between which it serves. */
export function provideTo(key: unknown, value: unknown, content: Content): View {
  return html`${providerDirective(key, value, renderContent(content))}` as unknown as View;
}
