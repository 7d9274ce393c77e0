import type { ReactiveController } from '@lit/reactive-element/reactive-controller.js';
import { assertFunction } from '../../runtime/assert-function.js';
import { claimHook, withoutHooks } from '../../runtime/body.js';
import type { Hook } from '../../runtime/hook.js';
import type { Scope } from '../../runtime/scope.js';
import { requireHost, type ControllerHost } from './host.js';

/** A controller needs the real element, so to hear one of its calls the method is borrowed. */
function intercepting<Name extends 'addController' | 'requestUpdate', T>(
  host: ControllerHost,
  name: Name,
  replacement: ControllerHost[Name],
  run: () => T,
): T {
  host[name] = replacement;
  try {
    return run();
  } finally {
    Reflect.deleteProperty(host, name);
  }
}

/** Stands between the host and the controllers of one hook, so that they end with its scope. */
class Controlling<C> implements Hook, ReactiveController {
  readonly controller: C;
  readonly #scope: Scope;
  readonly #host: ControllerHost;
  readonly #controllers = new Set<ReactiveController>();
  #isAttached = false;
  #isConnected = false;

  constructor(scope: Scope, make: (host: ControllerHost) => C) {
    const host = scope.host as ControllerHost;
    this.#scope = scope;
    this.#host = host;
    assertFunction(make, `useController in ${scope.name}`, '(host) => new Task(host, options)');
    // A controller adds itself to the host, and those that it is built on.
    const collect = (added: ReactiveController): void => void this.#controllers.add(added);
    this.controller = intercepting(host, 'addController', collect, () => make(host));
    if (Object(this.controller) !== this.controller) {
      throw new TypeError(
        `${scope.name} gave useController a function that returned ${this.controller}. ` +
          'Return the controller.',
      );
    }
    this.#controllers.add(this.controller as ReactiveController);
  }

  attach(): void {
    if (this.#isAttached) return;
    this.#isAttached = true;
    const host = this.#host;
    const start = (): void => {
      for (const controller of this.#controllers) host.addController(controller);
      host.addController(this);
      for (const controller of this.#controllers) controller.hostUpdate?.();
    };
    if (this.#scope.node === host) {
      // The rest of this body sees what they did, so a render that they ask for is this one.
      intercepting(host, 'requestUpdate', () => (this.#scope.hasChanges = true), start);
    } else {
      start();
      // An inline scope renders after its host, which would not tell of this update.
      host.requestUpdate();
    }
  }

  hostConnected(): void {
    this.#isConnected = true;
  }

  hostDisconnected(): void {
    this.#isConnected = false;
  }

  /** Controllers ask the host for a render, which may not run an inline scope again. */
  hostUpdate(): void {
    if (this.#scope.node !== this.#host) this.#scope.invalidate();
  }

  stop(): void {
    if (!this.#isAttached) return;
    const wasConnected = this.#isConnected;
    this.#isAttached = this.#isConnected = false;
    for (const controller of [this, ...this.#controllers]) this.#host.removeController(controller);
    if (wasConnected) for (const controller of this.#controllers) controller.hostDisconnected?.();
  }
}

/**
 * Makes a Lit reactive controller once, and runs it for as long as the scope is in the page.
 *
 * @example
 * const task = useController((host) => new Task(host, { task: load, args: () => [props.id] }));
 */
export function useController<C extends object>(make: (host: ControllerHost) => C): C {
  const host = requireHost('useController');
  if (!('addController' in host)) {
    throw new Error(`useController needs a HookElement or a LitElement, not <${host.localName}>.`);
  }
  const hook = claimHook('useController', Controlling<C>, make);
  withoutHooks(() => hook.attach());
  return hook.controller;
}
