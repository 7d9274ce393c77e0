import { expect } from '@open-wc/testing';
import { settled } from 'hook-element/testing';
import { captureErrors } from '../support/capture.js';
import { container, defineTag, mount, textOf } from '../support/elements.js';

function loggingController(log) {
  const steps = ['Connected', 'Update', 'Updated', 'Disconnected'];
  return Object.fromEntries(steps.map((step) => [`host${step}`, () => log.push(step)]));
}

describe('controllers', () => {
  it('hear of connection, each update and removal', async () => {
    const log = [];
    const element = document.createElement(defineTag(() => void log.push('body')));
    element.addController(loggingController(log));
    expect(log).to.eql([]);
    container().append(element);
    await settled();
    element.remove();
    expect(log).to.eql(['Connected', 'Update', 'body', 'Updated', 'Disconnected']);
  });

  it('see the old DOM in hostUpdate and the new in hostUpdated', async () => {
    const seen = [];
    const element = await mount({ properties: { text: { default: 'old' } } }, ({ text }) => text);
    const look = () => seen.push(textOf(element));
    element.addController({ hostUpdate: look, hostUpdated: look });
    element.text = 'new';
    await settled();
    expect(seen).to.eql(['old', 'new']);
  });

  it('are connected at once when added to a connected element', async () => {
    const log = [];
    (await mount(() => {})).addController(loggingController(log));
    expect(log).to.eql(['Connected']);
  });

  it('are connected once when another adds them while connecting', () => {
    const log = [];
    const element = document.createElement(defineTag(() => {}));
    element.addController({ hostConnected: () => element.addController(loggingController(log)) });
    container().append(element);
    expect(log).to.eql(['Connected']);
  });

  it('hear nothing after removeController, even in the round under way', async () => {
    const log = [];
    const element = await mount(() => {});
    const controller = loggingController(log);
    element.removeController(controller);
    element.addController({ hostUpdate: () => element.removeController(controller) });
    element.addController(controller);
    element.requestUpdate();
    await settled();
    element.remove();
    expect(log).to.eql(['Connected']);
  });

  it('are disconnected and connected by a move', async () => {
    const log = [];
    const element = await mount(() => {});
    element.addController(loggingController(log));
    container().append(element);
    await settled();
    expect(log).to.eql(['Connected', 'Disconnected', 'Connected']);
  });

  it('need no second render for a property that they set in hostUpdate', async () => {
    const seen = [];
    const element = await mount({ properties: { n: Number } }, ({ n }) => void seen.push(n));
    element.addController({ hostUpdate: () => (element.n = 1) });
    element.requestUpdate();
    await settled();
    expect(seen).to.eql([undefined, 1]);
  });

  it('stop neither each other nor the render by throwing', async () => {
    const [errors, log] = [captureErrors(), []];
    const element = await mount({ properties: { text: String } }, ({ text }) => text);
    element.addController({
      hostUpdate() {
        throw new Error('controller');
      },
    });
    element.addController(loggingController(log));
    element.text = 'shown';
    await settled();
    expect(errors.map(String)).to.eql(['Error: controller']);
    expect(log).to.eql(['Connected', 'Update', 'Updated']);
    expect(textOf(element)).to.equal('shown');
  });
});
