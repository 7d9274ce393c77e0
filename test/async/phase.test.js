import { expect } from '@open-wc/testing';
import { AsyncPhase, usePublisher } from 'hook-element';
import { HookTester } from 'hook-element/testing';
import { Subject } from 'rxjs';

const error = new Error('failed');
const phases = [
  AsyncPhase.pending(),
  AsyncPhase.running(),
  AsyncPhase.success(2),
  AsyncPhase.failure(error),
];
const each = (read) => phases.map(read);
const summary = (phase) => [phase.status, phase.value ?? phase.error];

describe('AsyncPhase', () => {
  it('has one flag for each status', () => {
    expect(each((phase) => phase.status)).to.eql(['pending', 'running', 'success', 'failure']);
    ['isPending', 'isRunning', 'isSuccess', 'isFailure'].forEach((flag, own) =>
      expect(each((phase) => phase[flag])).to.eql(each((_, at) => at === own)),
    );
  });

  it('has a value on success only, an error on failure only, and a result on both', () => {
    expect(each((phase) => [phase.value, phase.latest, phase.error, phase.result])).to.eql([
      [undefined, undefined, undefined, undefined],
      [undefined, undefined, undefined, undefined],
      [2, 2, undefined, { status: 'fulfilled', value: 2 }],
      [undefined, undefined, error, { status: 'rejected', reason: error }],
    ]);
  });

  it('gives the same result each time, so that it can be a dependency', () => {
    for (const phase of phases) expect(phase.result).to.equal(phase.result);
  });

  it('maps only a value with map and flatMap', () => {
    const withSuccess = (replacement) => each(summary).with(2, replacement);
    expect(each((phase) => summary(phase.map((n) => n * 2)))).to.eql(withSuccess(['success', 4]));
    expect(each((phase) => summary(phase.flatMap(AsyncPhase.failure)))).to.eql(
      withSuccess(['failure', 2]),
    );
  });

  it('maps only an error with mapError and flatMapError', () => {
    const withFailure = (replacement) => each(summary).with(3, replacement);
    expect(each((phase) => summary(phase.mapError((it) => it.message)))).to.eql(
      withFailure(['failure', 'failed']),
    );
    expect(each((phase) => summary(phase.flatMapError(() => AsyncPhase.success(0))))).to.eql(
      withFailure(['success', 0]),
    );
  });

  it('carries latest through its maps', () => {
    const subject = new Subject();
    const tester = new HookTester(() => usePublisher(() => subject, []));
    subject.next(0);
    subject.error(error);
    const phase = tester.value.map((n) => n + 1).mapError(String);
    expect([phase.status, phase.value, phase.latest]).to.eql(['failure', undefined, 1]);
  });

  it('matches the branch of its status', () => {
    const branches = {
      pending: () => 'idle',
      running: () => 'busy',
      success: (n) => n,
      failure: (it) => it,
    };
    expect(each((phase) => phase.match(branches))).to.eql(['idle', 'busy', 2, error]);
  });

  it('falls back from running on pending, and from the rest on undefined', () => {
    expect(each((phase) => phase.match({ pending: () => 'idle' }))).to.eql([
      'idle',
      'idle',
      undefined,
      undefined,
    ]);
    expect(each((phase) => phase.match({}))).to.eql(Array(4).fill(undefined));
    expect(phases[1].match({ pending: () => 'idle', running: () => undefined })).to.equal(
      undefined,
    );
  });
});
