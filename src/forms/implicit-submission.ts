import { queueTask } from '../runtime/task.js';
import { listen } from './listen.js';

const TEXT_TYPE =
  /^(text|search|url|tel|email|password|number|date|datetime-local|month|week|time)$/;

/** The controls that count as text inputs. */
const textControls = /* @__PURE__ */ new WeakSet<Element>();

function isTextInput(target: EventTarget): boolean {
  const { localName, type } = target as HTMLInputElement;
  return localName === 'input' && TEXT_TYPE.test(type);
}

export function isSubmitButton(target: EventTarget): boolean {
  const { localName, type } = target as HTMLButtonElement | HTMLInputElement;
  return (localName === 'button' || localName === 'input') && /^(submit|image)$/.test(type);
}

/** The HTML standard's implicit submission. */
function submitImplicitly(form: HTMLFormElement, root: ParentNode): void {
  // Not from `elements`, which leaves image buttons out.
  const buttons = [...root.querySelectorAll<HTMLButtonElement>('button, input')];
  const defaultButton = buttons.find((button) => button.form === form && isSubmitButton(button));
  if (defaultButton) return defaultButton.click();
  // By prototype, because a field of the same name hides a member of its form.
  const fields = [...Reflect.get(HTMLFormElement.prototype, 'elements', form)];
  if (fields.filter((field) => isTextInput(field) || textControls.has(field)).length > 1) return;
  HTMLFormElement.prototype.requestSubmit.call(form);
}

/** Lets Enter in a text input under `content` submit the control's form. Gives the way to stop. */
export function submitOnEnter(
  control: HTMLElement,
  content: EventTarget,
  internals: ElementInternals,
): () => void {
  let enter: Event | undefined;

  const finishEnter = (): void => {
    const shouldSubmit = enter && !enter.defaultPrevented;
    enter = undefined;
    if (shouldSubmit && internals.form) {
      submitImplicitly(internals.form, control.getRootNode() as ParentNode);
    }
  };
  // As in the browser, by `keypress`: a cancelled `keydown` and an IME's Enter send none. The form
  // is submitted once every listener has had it and the input has fired `change`.
  const onKey = (event: Event): void => {
    finishEnter();
    const isEnter = event.type === 'keypress' && (event as KeyboardEvent).key === 'Enter';
    // A field that has a form of its own submits that.
    if (!isEnter || (event.target as HTMLInputElement).form) return;
    if (!isTextInput(event.composedPath()[0])) return;
    enter = event;
    queueTask(finishEnter);
  };
  const stopListening = listen(content, ['keydown', 'keypress', 'keyup'], onKey, true);
  textControls.add(control);
  return () => {
    textControls.delete(control);
    stopListening();
  };
}
