import { Problem } from '../../src/support/problem.ts';
import { TransferCancelled, TransferQueue } from '../../src/transfers/transfer-queue.ts';
import { eventually, expect, expectProblem } from '../support/expect.js';

describe('TransferQueue', () => {
  let now;
  let queue;
  let closing;
  beforeEach(() => {
    now = 0;
    closing = new AbortController();
    queue = new TransferQueue(() => now);
  });

  /** A job that runs until the test ends it. */
  function hold(label) {
    const held = Promise.withResolvers();
    held.result = queue.run(
      { closed: closing.signal },
      () => label,
      (options) => {
        held.options = options;
        return held.promise;
      },
    );
    return held;
  }
  const started = (held) => eventually(() => expect(held).to.have.property('options'));

  it('runs one job at a time, and goes on after a failure', async () => {
    const [first, second] = [hold('a'), hold('b')];
    await started(first);
    expect(queue.transfers.value.map((each) => each.started)).to.deep.equal([true, false]);
    first.reject(new Error('no'));
    await expect(first.result).to.be.rejectedWith('no');
    second.resolve('done');
    expect(await second.result).to.equal('done');
    expect(queue.transfers.value).to.deep.equal([]);
  });

  it('works out the rate and the time left, leaving out what a resumed transfer had sent', async () => {
    const job = hold('a');
    await started(job);
    job.options.onProgress(600, 1000);
    now = 2000;
    job.options.onProgress(700, 1000);
    expect(queue.transfers.value[0]).to.include({ bytesPerSecond: 50, secondsLeft: 6 });
  });

  it('drops a waiting job at once, but lets a running one tidy up', async () => {
    const [running, waiting] = [hold('a'), hold('b')];
    await started(running);
    closing.abort();
    await expect(waiting.result).to.be.rejected;
    expect(running.options.signal.aborted).to.equal(true);
    expect(queue.transfers.value.map(({ label }) => label())).to.deep.equal(['a']);
    running.resolve();
    await running.result;
    expect(waiting).not.to.have.property('options');
  });

  it('says how many files arrived before a failure, or before the owner cancelled', async () => {
    const [failing, cancelled] = [hold('a'), hold('b')];
    await started(failing);
    failing.options.onFiles(12, 30);
    failing.reject(new Problem('connection/none', {}));
    const cause = { code: 'connection/none', facts: {} };
    await expectProblem(failing.result, 'transfer/stopped', {
      files: { done: 12, total: 30 },
      cause,
    });

    await started(cancelled);
    cancelled.options.onFiles(1, 2);
    queue.transfers.value[0].cancel();
    cancelled.reject(cancelled.options.signal.reason);
    const error = await expect(cancelled.result).to.be.rejectedWith(TransferCancelled);
    expect(error.files).to.deep.equal({ done: 1, total: 2 });
    expect(queue.cutOff.value).to.deep.equal([]);
  });

  it('keeps a list of the work that a closing connection cut off, begun or not', async () => {
    const [running, waiting] = [hold('a'), hold('b')];
    await started(running);
    running.options.onFiles(3, 5);
    closing.abort();
    running.reject(new Error('the card is gone'));
    await Promise.allSettled([running.result, waiting.result]);
    const cutOff = queue.cutOff.value.map(({ label, started, files }) => [label(), started, files]);
    expect(cutOff).to.have.deep.members([
      ['a', true, { done: 3, total: 5 }],
      ['b', false, undefined],
    ]);
  });
});
