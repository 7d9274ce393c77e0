/** Records what the library does with one scope, and springs the traps that are set for it. */
export class Probe {
  /** The effects that are set up and not yet cleaned up, by name. */
  effects = new Map();
  /** The effects whose last setup threw, and so has no cleanup. */
  failedSetups = new Set();
  mountCount = 0;
  /** Every start of async work, the oldest first. */
  runs = [];
  didBodyThrow = false;
  #stage;

  constructor(stage, actor, scope, host) {
    this.#stage = stage;
    Object.assign(this, { actor, scope, host, name: `the ${scope} of ${actor}` });
  }

  /** An error thrown here would be caught by the library, so complaints are kept for later. */
  #require(isTrue, complaint) {
    if (!isTrue) this.#stage.complaints.push(`${this.name} ${complaint}`);
  }

  reach(moment) {
    this.#stage.spring(this, moment);
  }

  runBody() {
    this.#require(this.host.isConnected, 'rendered while it was removed');
    this.didBodyThrow = true;
    this.reach('body');
    this.didBodyThrow = false;
  }

  setUp(name, inputs) {
    this.#require(this.host.isConnected, `set up its ${name} effect while it was removed`);
    this.#require(!this.effects.has(name), `set up its ${name} effect twice without a cleanup`);
    const effect = { inputs, document: this.host.ownerDocument };
    if (name === 'mount') this.mountCount++;
    this.failedSetups.add(name);
    this.reach(name);
    this.failedSetups.delete(name);
    this.effects.set(name, effect);
    return () => {
      this.#require(this.effects.get(name) === effect, `cleaned up its ${name} effect twice`);
      this.effects.delete(name);
      this.reach(`${name} cleanup`);
    };
  }

  start(name, signal, input) {
    this.#require(this.host.isConnected, `started to ${name} while it was removed`);
    const { departures } = this.#stage.model.actors.get(this.actor);
    const run = { name, signal, input, departures, outcome: undefined };
    const number = this.runs.push(run);
    return new Promise((resolve, reject) => {
      run.finish = (succeeds) => {
        run.outcome = `${succeeds ? 'success' : 'failure'}${number}`;
        (succeeds ? resolve : reject)(number);
      };
    });
  }
}
