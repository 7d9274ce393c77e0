import { Task } from '@lit/task';
import {
  define,
  useController,
  useEvent,
  useFormControl,
  useHost,
  useInternals,
  useProperty,
  useRef,
  useSlot,
  type Binding,
} from 'hook-element';
import { typeOf, type Todo } from './expect-type.js';

typeOf(useHost()).is<HTMLElement>();
typeOf(useSlot('icon')).is<Element[]>();
typeOf(useInternals()).is<ElementInternals>();

define('x-field', { properties: { step: { type: Number, default: 1 }, label: String } }, (host) => {
  typeOf(useProperty(host, 'step')).is<Binding<number>>();
  typeOf(useProperty(host, 'label')).is<Binding<string | undefined>>();
  // @ts-expect-error: not declared
  useProperty(host, 'other');
});

typeOf(useEvent<Todo>('pick', { composed: true })).is<(detail?: Todo) => boolean>();
typeOf(useEvent('close')()).is<boolean>();

const task = useController(
  (host) => new Task<[number], string>(host, { task: async ([id]) => `${id}`, args: () => [1] }),
);
typeOf(task).is<Task<[number], string>>();
// @ts-expect-error: a factory, not a controller
useController(task);

const { form, disabled } = useFormControl({
  value: 'a',
  validity: { valueMissing: true },
  message: 'Required',
  anchor: useRef<HTMLInputElement>(),
  onReset() {},
  onRestore: (state) => typeOf(state).is<string | File | FormData | null>(),
});
typeOf(form).is<HTMLFormElement | null>();
typeOf(disabled).is<boolean>();
// @ts-expect-error: the value is required
useFormControl({});
// @ts-expect-error: no such flag
useFormControl({ value: '', validity: { missing: true } });
