import { TransferQueue } from '../../src/transfers/transfer-queue.ts';
import { eventually, expect } from '../support/expect.js';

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
});
