import { createContext, useState, type Binding } from 'hook-element';
import { HookTester, settled } from 'hook-element/testing';
import { typeOf } from './expect-type.js';

const plain = new HookTester(() => useState(0));
typeOf(plain.value).is<Binding<number>>();
typeOf(plain.valueHistory).is<Binding<number>[]>();
plain.update();
plain.dispose();
// @ts-expect-error: the hook takes no parameter
plain.update(1);
// @ts-expect-error: read-only
plain.value = useState(0);

const withParameter = new HookTester((text) => text.length, {
  parameter: 'a',
  context: [
    [createContext(0), 1],
    ['key', 'value'],
  ],
  disableHooksRulesAssertion: true,
});
typeOf(withParameter.value).is<number>();
withParameter.update('b');
withParameter.update();
// @ts-expect-error: another type
withParameter.update(1);
// @ts-expect-error: another type
new HookTester((text: string) => text, { parameter: 1 });

typeOf(settled()).is<Promise<void>>();
