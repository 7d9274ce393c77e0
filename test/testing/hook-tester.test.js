import { expect } from '@open-wc/testing';
import {
  createContext,
  useContext,
  useEffect,
  useEnvironment,
  Environment,
  useLayoutEffect,
  useProvider,
  useReducer,
  useRef,
  useState,
} from 'hook-element';
import { HookTester } from 'hook-element/testing';
import { captureErrors, captureWarnings } from '../support/capture.js';

function fail(message) {
  throw new Error(message);
}

describe('HookTester', () => {
  it('has run the hook and its effects after construction, a setter and update', () => {
    const log = [];
    const tester = new HookTester(() => {
      const [count, add] = useReducer((sum, step) => sum + step, 0);
      useLayoutEffect(() => void log.push(`layout ${count}`));
      useEffect(() => void log.push(`passive ${count}`));
      return add;
    });
    expect(log.splice(0)).to.eql(['layout 0', 'passive 0']);
    tester.value(2);
    expect(log.splice(0)).to.eql(['layout 2', 'passive 2']);
    tester.update();
    expect(log).to.eql(['layout 2', 'passive 2']);
  });

  it('follows a chain of effects to its end, and keeps every value', () => {
    const tester = new HookTester(() => {
      const [count, setCount] = useState(0);
      useEffect(() => setCount(Math.min(count + 1, 3)));
      return count;
    });
    tester.valueHistory.pop();
    expect([tester.value, tester.valueHistory]).to.eql([3, [0, 1, 2, 3]]);
  });

  it('keeps its parameter until update gives another, undefined too', () => {
    const tester = new HookTester((parameter) => parameter, { parameter: 'a' });
    tester.update();
    tester.update('b');
    tester.update(undefined);
    expect(tester.valueHistory).to.eql(['a', 'a', 'b', undefined]);
  });

  it('provides its contexts, and leaves the rest to their defaults', () => {
    const [Given, Plain] = [createContext('unused'), createContext('default')];
    const context = [
      [Given, undefined],
      ['key', 0],
      [Environment.locale, 'fr'],
    ];
    const tester = new HookTester(
      () => {
        useProvider(Plain, 'not for itself');
        return [useContext(Given), useContext('key'), useEnvironment('locale'), useContext(Plain)];
      },
      { context },
    );
    expect(tester.value).to.eql([undefined, 0, 'fr', 'default']);
    expect(() => new HookTester(() => useContext(createContext()))).to.throw(/provider/);
  });

  it('cleans up once on dispose, and runs no more', () => {
    let cleanups = 0;
    const tester = new HookTester(() => (useEffect(() => () => cleanups++, []), useState(0)));
    tester.dispose();
    tester.dispose();
    tester.value[1](1);
    expect([cleanups, tester.valueHistory.length]).to.eql([1, 1]);
    expect(() => tester.update()).to.throw(/disposed/);
  });

  it('throws the error of a body to whatever caused the render, and goes on', () => {
    const tester = new HookTester(() => {
      const count = useState(0);
      return count.value === 1 ? fail('one') : count;
    });
    const [, setCount] = tester.value;
    expect(() => setCount(1)).to.throw('one');
    expect(() => tester.update()).to.throw('one');
    setCount(2);
    expect(tester.value[0]).to.equal(2);
  });

  it('throws the errors of effects and cleanups, all of them', () => {
    const tester = new HookTester(() =>
      ['a', 'b'].forEach((name) => useEffect(() => () => fail(name), [])),
    );
    expect(() => tester.dispose()).to.throw(AggregateError, /a\n.*b/);
    expect(() => new HookTester(() => useEffect(() => fail('effect')))).to.throw('effect');
  });

  it('cleans up after a construction that throws, and loses neither error', () => {
    let cleanups = 0;
    const useBroken = () => {
      useEffect(() => () => (cleanups++, fail('cleanup')));
      useEffect(() => fail('effect'));
    };
    expect(() => new HookTester(useBroken)).to.throw(/effect\n.*cleanup/);
    expect(cleanups).to.equal(1);
  });

  it('throws for an endless update', () => {
    captureWarnings();
    const useEndless = () => {
      const count = useState(0);
      useEffect(() => void count.value++);
    };
    expect(() => new HookTester(useEndless)).to.throw(/100 times/);
  });

  it('enforces the rules of hooks, unless told not to', () => {
    const useEither = (isRef) => (isRef ? useRef('ref') : useState('state')).value;
    expect(() => new HookTester(useEither).update(true)).to.throw(/useRef.*useState/);
    const tester = new HookTester(useEither, { disableHooksRulesAssertion: true });
    tester.update(true);
    expect(tester.valueHistory).to.eql(['state', 'ref']);
  });

  it('brings a second tester up to date that its effect writes to', () => {
    const other = new HookTester(() => useState('old'));
    new HookTester(() => useEffect(() => other.value[1]('new')));
    expect(other.value[0]).to.equal('new');
  });

  it('reports an error for which no call of the test’s is waiting', () => {
    const errors = captureErrors();
    const other = new HookTester((isBroken) => isBroken && fail('other'));
    new HookTester(() => useEffect(() => other.update(true)));
    expect(errors.map((error) => error.message)).to.eql(['other']);
  });

  it('names a hook that is no function, and a start inside a body', () => {
    expect(() => new HookTester(0)).to.throw(TypeError, /HookTester.*function/);
    expect(() => new HookTester(() => new HookTester(() => {}))).to.throw(/HookTester.*body/);
  });
});
