import { expect } from '@open-wc/testing';
import { Environment, hookView, useEnvironment } from 'hook-element';
import { settled } from 'hook-element/testing';
import { container, defineTag, mount, textOf } from '../support/elements.js';
import {
  describeLeaks,
  elementsIn,
  leftBehindBy,
  NOTHING_LEFT,
  survivorsOfFirstUser,
  useWatchedState,
} from './trial.js';

describeLeaks('10,000 removed readers of the environment leave nothing behind', () => {
  function reader() {
    useWatchedState();
    for (const key of Object.keys(Environment)) useEnvironment(key);
  }

  it('when they were the only readers', async () => {
    expect(await leftBehindBy(elementsIn(container(), defineTag(reader)))).to.eql(NOTHING_LEFT);
  });

  it('when another reader stays, and they read from inside their shadow roots', async () => {
    const resident = await mount(() => useEnvironment('locale'));
    const localeView = hookView(() => {
      useWatchedState();
      return useEnvironment('locale');
    });
    const tag = defineTag(() => localeView());
    expect(await leftBehindBy(elementsIn(container(), tag))).to.eql(NOTHING_LEFT);

    resident.lang = 'cy';
    await settled();
    expect(textOf(resident)).to.equal('cy');
  });
});

describeLeaks('the first reader of the environment is collected while a later one stays', () => {
  for (const key of Object.keys(Environment)) {
    it(key, async () => {
      expect(await survivorsOfFirstUser(() => useEnvironment(key))).to.equal(0);
    });
  }
});
