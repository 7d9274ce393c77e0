import fc from 'fast-check';
import { isChromium } from '../support/engine.js';
import { fuzzSettings } from '../support/fuzz-settings.js';
import { assertProperty, assertSame } from './assertions.js';
import { textControl } from './input/text-control.js';
import { World } from './input/world.js';

const oneOf = fc.constantFrom;
const step = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const text = oneOf('', 'a', '12');
const form = oneOf(0, 1);

const scripted = fc.oneof(
  step('wait'),
  step('insert', oneOf('a', '1')),
  { weight: 3, arbitrary: step('assign', oneOf('value'), text) },
  step('assign', oneOf('name'), oneOf('', 'word', 'other')),
  {
    weight: 2,
    arbitrary: step('assign', oneOf('required', 'required', 'disabled', 'readOnly'), fc.boolean()),
  },
  step('setAttribute', oneOf('value', 'name'), fc.option(text)),
  step('setAttribute', oneOf('pattern'), oneOf(null, '\\d+')),
  step('setAttribute', oneOf('form'), oneOf(null, 'a', 'b', 'missing')),
  step('setAttribute', oneOf('disabled', 'required'), oneOf(null, '', 'yes')),
  step('disableFieldset', fc.boolean()),
  step('disableButton', fc.boolean()),
  step('move', oneOf('fieldset', '#a', '#b', 'p')),
  step('reset', form),
  { weight: 2, arbitrary: step('requestSubmit', form) },
  step('clickSubmit'),
  step('checkField'),
  step('checkForm', form),
  step('readMembers'),
);

const typed = fc
  .array(oneOf('a', '1', 'Backspace', 'Enter'), { minLength: 1, maxLength: 3 })
  .map((keys) => ['press', ...keys]);

async function compare(steps) {
  const expected = await new World('input').play(steps);
  const actual = await new World(textControl).play(steps);
  for (let at = 0; at < Math.max(expected.length, actual.length); at++) {
    assertSame(actual[at], expected[at], `entry ${at} of the log`);
  }
}

describe('a text control beside a native input', () => {
  it('gives its form the same data and validity under scripts', async function () {
    this.timeout(0);
    await assertProperty(
      fc.array(scripted, { maxLength: 30, size: 'max' }),
      compare,
      fuzzSettings(100),
    );
  });

  it('gives its form the same data and validity under a real keyboard', async function () {
    if (!isChromium) this.skip();
    this.timeout(0);
    const steps = fc.array(fc.oneof({ weight: 3, arbitrary: scripted }, typed), {
      maxLength: 12,
      size: 'max',
    });
    await assertProperty(steps, compare, fuzzSettings(25));
  });
});
