import { Task } from '@lit/task';
import { expect } from '@open-wc/testing';
import { hookView, html, useController } from 'hook-element';
import { settled } from 'hook-element/testing';
import { nextTask, textOf } from '../../support/elements.js';
import { litHost } from '../../support/lit-host.js';
import { act, create, place } from '../../support/show.js';

const properties = { size: { type: Number }, name: { type: String } };
const HOSTS = {
  'our element': (content) => create({ properties }, content),
  'a LitElement': (content) => litHost(content, properties),
};

/** Keeps its host in a field, as Lit's own controllers do, and its state out of sight. */
class Counter {
  #count = 0;
  constructor(host) {
    (this.host = host).addController(this);
  }
  get value() {
    return this.#count;
  }
  add(host = this.host) {
    this.#count++;
    host.requestUpdate();
  }
}

function closureCounter(host) {
  let count = 0;
  return {
    get value() {
      return count;
    },
    add: () => (count++, host.requestUpdate()),
  };
}

for (const [where, makeHost] of Object.entries(HOSTS)) {
  describe(`views with a controller each, in ${where}`, () => {
    const controllers = [];
    const runs = [];

    /** Gives the rows that ran for `change`. */
    async function runsFor(change) {
      runs.length = 0;
      change();
      await nextTask();
      await settled();
      return [...new Set(runs)];
    }

    async function mountRows(size, make) {
      const row = hookView((at) => {
        runs.push(at);
        controllers[at] = useController((host) => make(host, at));
        return html`${controllers[at].value ?? '-'} `;
      });
      const element = makeHost((host) => Array.from({ length: host.size }, (_, at) => row(at)));
      await runsFor(() => place(Object.assign(element, { size, name: 'a' })));
      return element;
    }

    it('run only the view whose task has ended, and that once', async () => {
      const ends = [];
      const element = await mountRows(3, (host, at) => {
        const task = () => new Promise((resolve) => (ends[at] = resolve));
        return new Task(host, { task, args: () => [at] });
      });
      for (const at of [1, 0]) {
        await runsFor(() => ends[at](`done${at}`));
        expect(runs).to.eql([at]);
      }
      expect(textOf(element)).to.equal('done0 done1 -');
    });

    it('run only the views whose controllers have asked', async () => {
      const element = await mountRows(4, (host) => new Counter(host));
      expect(await runsFor(() => [1, 3].forEach((at) => controllers[at].add()))).to.eql([1, 3]);
      expect(textOf(element)).to.equal('0 1 0 1');
    });

    for (const make of [(host) => new Counter(host), closureCounter]) {
      it(`do not run for a row that is added (${make.name || 'a class'})`, async () => {
        const element = await mountRows(3, make);
        expect(await runsFor(() => element.size++)).to.eql([3]);
      });
    }

    it('all hear a request that could be anyone’s', async () => {
      const element = await mountRows(3, (host, at) =>
        at ? new Counter(host) : closureCounter(host),
      );
      await runsFor(() => controllers[0].add());
      await runsFor(() => controllers[1].add(element));
      expect(textOf(element)).to.equal('1 1 0');
      await runsFor(() => (controllers[2].host, controllers[0].add()));
      expect(textOf(element)).to.equal('2 1 0');
    });

    it('show what a controller works out in hostUpdate, without asking', async () => {
      const element = await mountRows(3, (host, at) => {
        let hidden;
        return [
          { host, hostUpdate() {} },
          {
            host,
            hostUpdate() {
              this.value = host.name;
            },
          },
          {
            hostUpdate: () => (hidden = host.name),
            get value() {
              return hidden;
            },
          },
        ][at];
      });
      expect(await runsFor(() => (element.name = 'b'))).to.eql([1, 2]);
      expect(textOf(element)).to.equal('- b b');
    });

    it('give each controller the element itself, in a field that it can still assign', async () => {
      const element = await mountRows(1, (host) => new Counter(host));
      expect(controllers[0].host === element).to.equal(true);
      await act(() => (controllers[0].host = null));
      expect(controllers[0].host).to.equal(null);
    });
  });
}
