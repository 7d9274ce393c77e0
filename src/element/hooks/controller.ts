import type { ReactiveController } from '@lit/reactive-element/reactive-controller.js';
import { claimHook, withoutHooks } from '../../runtime/body.js';
import type { Hook } from '../../runtime/hook.js';
import type { Scope } from '../../runtime/scope.js';
import { requireHost, type ControllerHost } from './host.js';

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
    // A controller adds itself, and those it is built on, to the host. It needs the real element,
    // so the element's method is borrowed for the moment.
    host.addController = (added) => void this.#controllers.add(added);
    try {
      this.controller = make(host);
    } finally {
      delete (host as Partial<ControllerHost>).addController;
    }
    this.#controllers.add(this.controller as ReactiveController);
  }

  attach(): void {
    if (this.#isAttached) return;
    this.#isAttached = true;
    const { isDirty } = this.#scope;
    for (const controller of this.#controllers) this.#host.addController(controller);
    this.#host.addController(this);
    for (const controller of this.#controllers) controller.hostUpdate?.();
    // The rest of this body sees what they did, so the render that they asked for is this one.
    this.#scope.isDirty = isDirty;
    // An inline scope renders after its host, which would not tell of this update.
    if (this.#scope.node !== this.#host) this.#host.requestUpdate();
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
