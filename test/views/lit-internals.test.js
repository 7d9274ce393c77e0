import { expect } from '@open-wc/testing';
import { html, render } from 'hook-element';
import { AsyncDirective, Directive, directive } from 'lit/async-directive.js';
import { isDevelopment } from '../support/build.js';

describe("lit's private members, which src/views/lit-internals.ts leans on", () => {
  let part, probe;
  class Probe extends AsyncDirective {
    update(ownPart) {
      [part, probe] = [ownPart, this];
    }
  }
  const root = render(html`<p>${directive(Probe)()}</p>`, document.createElement('div'));

  for (const [readable, minified, holds] of [
    ['_$parent', '_$AM', (name) => part[name][name] === root],
    ['_$disconnectableChildren', '_$AN', (name) => part[name].has(probe)],
    ['_$initialize', '_$AT', (name) => Directive.prototype[name].length === 3],
    ['_$notifyConnectionChanged', '_$AP', (name) => Object.hasOwn(root, name)],
    ['_$notifyDirectiveConnectionChanged', '_$AO', (name) => name in AsyncDirective.prototype],
  ]) {
    const name = isDevelopment ? readable : minified;
    it(`include ${name}`, () => expect(holds(name)).to.equal(true));
  }

  it("include a child part's constructor: start, end, parent and options", () => {
    const [start, end, options] = [new Comment(), new Comment(), {}];
    const made = new part.constructor(start, end, undefined, options);
    const isMade = made.startNode === start && made.endNode === end && made.options === options;
    expect(isMade).to.equal(true);
  });
});
