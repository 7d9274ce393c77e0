import { expect } from '@open-wc/testing';
import {
  define,
  HookElement,
  useFormControl,
  useImperativeHandle,
  useInternals,
} from 'hook-element';
import { settled } from 'hook-element/testing';
import { container, mount, textOf, uniqueTag } from '../support/elements.js';
import { act, create, nest, place } from '../support/show.js';

const dataOf = (form) => String(new URLSearchParams(new FormData(form)));
const createControl = (options, body = () => void useFormControl({ value: 'v' })) =>
  create({ formAssociated: true, ...options }, body);

async function inForm(element) {
  const form = nest(document.createElement('form'), element);
  await place(form);
  return form;
}

class Control extends HookElement {
  static formAssociated = true;
  hookBody() {
    useFormControl({ value: 'v' });
  }
}

function createFrom(Class) {
  const tag = uniqueTag();
  customElements.define(tag, Class);
  return document.createElement(tag);
}

describe('the members of a formAssociated element', () => {
  it('are those of an input from its construction, with no hook', () => {
    const read = (field) => [
      ...[field.form, field.name, field.disabled, field.labels.length],
      ...[field.validity.valid, field.validationMessage, field.willValidate],
      ...[field.checkValidity(), field.reportValidity()],
    ];
    expect(read(createControl({}, () => {}))).to.eql(read(document.createElement('input')));
  });

  it('are not on other elements, whose name and disabled do not reflect', async () => {
    const plain = create(() => {});
    expect(['form', 'name', 'disabled', 'validity'].filter((name) => name in plain)).to.eql([]);
    const element = await mount({ properties: { name: String, disabled: Boolean } }, () => {});
    await act(() => Object.assign(element, { name: 'a', disabled: true }));
    expect(element.getAttributeNames()).to.eql([]);
  });

  it('reflect name and disabled at once, both ways', () => {
    const element = Object.assign(createControl(), { name: 'a', disabled: true });
    expect([element.getAttribute('name'), element.getAttribute('disabled')]).to.eql(['a', '']);
    element.setAttribute('disabled', 'disabled');
    element.removeAttribute('name');
    expect([element.name, element.getAttribute('disabled')]).to.eql(['', 'disabled']);
  });

  it('reflect any property at once, so that removing its attribute undoes a write', async () => {
    const element = createControl({ properties: { required: { type: Boolean, reflect: true } } });
    await inForm(element);
    element.required = true;
    const wasReflected = element.hasAttribute('required');
    await act(() => element.removeAttribute('required'));
    expect([wasReflected, element.required]).to.eql([true, false]);
  });

  it('render for a new name', async () => {
    const element = await mount({ formAssociated: true }, ({ name }) => name);
    await act(() => (element.name = 'a'));
    expect(textOf(element)).to.equal('a');
  });

  it('keep a name from before the upgrade, over the attribute', async () => {
    const element = document.createElement(uniqueTag());
    element.setAttribute('name', 'attribute');
    element.name = 'early';
    const form = await inForm(element);
    await act(() =>
      define(
        element.localName,
        { formAssociated: true },
        () => void useFormControl({ value: 'v' }),
      ),
    );
    expect([element.name, dataOf(form)]).to.eql(['early', 'early=v']);
  });

  it('let a constructor assign a name, and reflect at once in the page', async () => {
    const element = createFrom(
      class extends Control {
        constructor() {
          super();
          this.name = 'first';
        }
      },
    );
    const form = await inForm(element);
    const first = dataOf(form);
    element.name = 'second';
    expect([first, dataOf(form)]).to.eql(['first=v', 'second=v']);
  });

  it('take any assignment, and a string as the id of the form', async () => {
    const element = createControl();
    const form = Object.assign(document.createElement('form'), { id: uniqueTag() });
    await place(form, element);
    Object.assign(element, { validity: 1, labels: 1, validationMessage: 1, willValidate: 1, form });
    expect([element.validity.valid, element.getAttributeNames()]).to.eql([true, []]);
    element.form = form.id;
    expect(element.form === form).to.equal(true);
    element.form = undefined;
    element.checkValidity = () => 'replaced';
    expect([element.hasAttribute('form'), element.checkValidity()]).to.eql([false, 'replaced']);
  });

  it('give way to a declared property or method', async () => {
    const element = createControl(
      { properties: { form: Object }, methods: { checkValidity: Function } },
      (host) => useImperativeHandle(host, () => ({ checkValidity: () => 'own' })),
    );
    element.form = 'kept';
    await place(element);
    expect([element.form, element.hasAttribute('form'), element.checkValidity()]).to.eql([
      'kept',
      false,
      'own',
    ]);
  });

  it('give way to an accessor of the class, of a subclass, or of a handle', async () => {
    const withName = (Base) =>
      class extends Base {
        static formAssociated = true;
        get name() {
          return 'own';
        }
      };
    const elements = [
      createFrom(withName(HookElement)),
      createFrom(withName(Control)),
      createControl({}, (host) => useImperativeHandle(host, () => ({ name: 'own' }))),
    ];
    for (const element of elements) element.setAttribute('name', 'a');
    await place(...elements);
    expect(elements.map(({ name }) => name)).to.eql(['own', 'own', 'own']);
  });

  it('reflect a declared name or disabled, unless it says otherwise', async () => {
    const element = createControl({
      properties: { name: String, disabled: { type: Boolean, reflect: false } },
    });
    const form = await inForm(element);
    await act(() => Object.assign(element, { name: 'a', disabled: true }));
    expect(dataOf(form)).to.equal('a=v');
  });

  it('reflect a name that a base class declares', async () => {
    class Named extends HookElement {
      static properties = { name: String };
    }
    const element = createFrom(
      class extends Named {
        static formAssociated = true;
      },
    );
    await act(() => (element.name = 'a'));
    expect(element.getAttribute('name')).to.equal('a');
  });

  it('share the internals with a class that attaches them itself', async () => {
    const element = createFrom(
      class extends Control {
        internals = this.attachInternals();
        hookBody() {
          return `${useInternals() === this.internals}`;
        }
      },
    );
    await place(element);
    element.internals.setValidity({ customError: true }, 'Own');
    expect([textOf(element), element.validationMessage]).to.eql(['true', 'Own']);
  });

  it('know the validity straight after append', async () => {
    const body = () => void useFormControl({ value: '', validity: { valueMissing: true } });
    expect(container().appendChild(createControl({}, body)).checkValidity()).to.equal(false);
    await settled();
  });
});
