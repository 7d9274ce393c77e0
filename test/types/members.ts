import {
  define,
  HookElement,
  html,
  useEvent,
  useFormControl,
  useImperativeHandle,
  useProperty,
  useRef,
  type ElementOptions,
  type PropertyType,
} from 'hook-element';
import { typeOf, type Todo } from './expect-type.js';

const Picker = define(
  'todo-picker',
  {
    properties: { step: { type: Number, default: 1 } },
    events: { pick: Object as PropertyType<Todo>, count: Number, close: null, change: String },
    methods: { show: Function as PropertyType<(at: number) => boolean>, anything: Function },
  },
  (host) => {
    typeOf(useEvent(host, 'pick')).is<(detail: Todo) => boolean>();
    typeOf(useEvent(host, 'count', { composed: true })).is<(detail: number) => boolean>();
    typeOf(useEvent(host, 'close')).is<() => boolean>();
    // @ts-expect-error: not declared
    useEvent(host, 'other');
    useImperativeHandle(host, () => ({ show: (at: number) => at > host.step, extra: 1 }));
    useImperativeHandle(host, () => ({ extra: 1 }));
    // @ts-expect-error: not the declared method
    useImperativeHandle(host, () => ({ show: (at: string) => !at }));
    useImperativeHandle(host, () => ({ show: (at) => (typeOf(at).is<number>(), true) }));
  },
);

const picker = new Picker();
picker.addEventListener('pick', (event) => typeOf(event.detail).is<Todo>());
picker.addEventListener('close', (event) => typeOf(event.detail).is<null>(), { once: true });
picker.addEventListener('change', (event) => typeOf(event.detail).is<string>());
picker.addEventListener('keydown', (event) => typeOf(event).is<KeyboardEvent>());
picker.addEventListener('other', (event) => typeOf(event).is<Event>());
picker.addEventListener('count', function () {
  typeOf(this.step).is<number>();
});
picker.removeEventListener('count', (event: CustomEvent<number>) => event);
// @ts-expect-error: another detail
picker.addEventListener('count', (event: CustomEvent<string>) => event);
typeOf(picker.show(1)).is<boolean>();
typeOf(picker.anything(1, 'a')).is<unknown>();
// @ts-expect-error: a number
picker.show('1');
// @ts-expect-error: no form control
void picker.form;
picker satisfies HookElement;
Picker satisfies CustomElementConstructor;

// @ts-expect-error: no such type
define('x-a', { events: { pick: Date } }, () => '');
// @ts-expect-error: a method is a Function
define('x-b', { methods: { show: null } }, () => '');

export class Plain extends HookElement {
  hookBody() {
    typeOf(useEvent(this, 'any')).is<(detail?: unknown) => boolean>();
  }
}

// Form controls
const Field = define(
  'x-field',
  { formAssociated: true, properties: { labels: Number } },
  (host) => {
    useFormControl({ value: host.name, validity: useRef<HTMLInputElement>(), submitOnEnter: true });
    useFormControl({ value: '', validity: useRef<HTMLSelectElement>(null) });
    // @ts-expect-error: no field
    useFormControl({ value: '', validity: useRef<HTMLDivElement>() });
    typeOf(useProperty(host, 'disabled').value).is<boolean>();
  },
);
define('x-g', { properties: { value: String } }, (host) =>
  useImperativeHandle(host, () => ({ clear() {} })),
);
const field = new Field();
typeOf(field.form).is<HTMLFormElement | null>();
typeOf(field.validity).is<ValidityState>();
typeOf(field.validationMessage).is<string>();
typeOf(field.checkValidity() && field.reportValidity() && field.willValidate).is<boolean>();
typeOf(field.labels).is<number | undefined>();
field.name = 'a';
field.disabled = true;

const shared = { formAssociated: true };
define('x-c', shared, (host) => typeOf(host.name).is<string>());
// @ts-expect-error: no form control
define('x-d', { formAssociated: false }, (host) => host.name);
declare const anyOptions: ElementOptions<{ step: NumberConstructor }>;
// @ts-expect-error: not known to be one
define('x-e', anyOptions, (host) => host.name);
define<{ step: NumberConstructor }>('x-f', { formAssociated: true }, (host) => host.step);

// A body that looks up its own tag
const TreeItem = define(
  'tree-item',
  { properties: { depth: { type: Number, default: 0 } } },
  (host) => {
    const parent = host.parentElement?.closest('tree-item');
    typeOf(parent?.depth).is<number | undefined>();
    return html`${parent?.depth} ${host.querySelectorAll('tree-item').length}`;
  },
);
const TreeLeaf = define('tree-leaf', () => document.querySelector('tree-leaf')?.renderRoot);
const TreeRoot = define(
  'tree-root',
  { events: { open: null } },
  () => html`${document.createElement('tree-root')}`,
);

declare global {
  interface HTMLElementTagNameMap {
    'tree-item': InstanceType<typeof TreeItem>;
    'tree-leaf': InstanceType<typeof TreeLeaf>;
    'tree-root': InstanceType<typeof TreeRoot>;
  }
}
typeOf(new TreeItem().depth).is<number>();
typeOf(document.createElement('tree-item').depth).is<number>();
typeOf(new TreeLeaf().renderRoot).is<ShadowRoot | HTMLElement>();
new TreeRoot().addEventListener('open', (event) => typeOf(event.detail).is<null>());
