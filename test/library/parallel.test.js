import { inParallel } from '../../src/library/parallel.ts';
import { nextTask } from '../../src/support/time.ts';
import { expect } from '../support/expect.js';

const ITEMS = Array.from({ length: 30 }, (_, index) => index);

describe('inParallel', () => {
  let started;
  const work = (item, { signal }) =>
    new Promise((resolve, reject) => started.push({ finish: () => resolve(item), reject, signal }));

  beforeEach(() => {
    started = [];
    for (const [name, value] of Object.entries({ hardwareConcurrency: 3, deviceMemory: 8 })) {
      Object.defineProperty(navigator, name, { value, configurable: true });
    }
  });

  afterEach(() => {
    delete navigator.hardwareConcurrency;
    delete navigator.deviceMemory;
  });

  it('keeps every core at work behind a slow item, but only so far ahead', async () => {
    const results = inParallel(ITEMS, work);
    const first = results.next();
    await nextTask();
    expect(started).to.have.length(3);
    for (let index = 1; index < started.length; index++) {
      started[index].finish();
      await nextTask();
    }
    expect(started).to.have.length(10);
    started[0].finish();
    expect([(await first).value, (await results.next()).value]).to.deep.equal([0, 1]);
  });

  it('yields in order, and reports progress up to the whole', async () => {
    let progress;
    const onProgress = (done, total) => (progress = done / total);
    const uneven = async (item) => {
      if (item % 3 === 0) await nextTask();
      return item;
    };
    expect(await Array.fromAsync(inParallel(ITEMS, uneven, { onProgress }))).to.deep.equal(ITEMS);
    expect(progress).to.equal(1);
  });

  it('cancels the rest when one fails', async () => {
    const first = inParallel(ITEMS, work).next();
    await nextTask();
    started[0].reject(new Error('broken'));
    await expect(first).to.be.rejectedWith('broken');
    expect(started.every(({ signal }) => signal.aborted)).to.equal(true);
  });
});
