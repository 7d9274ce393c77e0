import type { ReactiveController } from '@lit/reactive-element/reactive-controller.js';
import type { Scope } from '../runtime/scope.js';

/** The Lit controllers of one element. */
export class Controllers extends Set<ReactiveController> {
  /** An error in one goes to the element's `scope`, and does not stop the others. */
  tell(callback: keyof ReactiveController, scope: Scope): void {
    // One that is added on the way takes part, as in Lit, but `addController` has connected it.
    for (const controller of callback === 'hostConnected' ? [...this] : this) {
      try {
        if (this.has(controller)) controller[callback]?.();
      } catch (error) {
        scope.fail(error);
      }
    }
  }
}
