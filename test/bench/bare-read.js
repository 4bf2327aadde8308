import { expect } from '../support/expect.js';

export const FILES = 5000;
const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);

/** In the page: reads every file of the card, 16 at a time. Resolves to the milliseconds. */
async function timeBareRead() {
  async function readAll(folder) {
    const files = [];
    for await (const handle of folder.values()) {
      if (handle.kind === 'directory') await readAll(handle);
      else files.push(handle);
    }
    const reader = async () => {
      while (files.length > 0) await (await files.pop().getFile()).arrayBuffer();
    };
    await Promise.all(Array.from({ length: 16 }, reader));
  }
  const root = await window.showDirectoryPicker();
  const start = performance.now();
  await readAll(root);
  return performance.now() - start;
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Takes turns between `timeJob`, which resolves to its milliseconds, and a bare read. */
export async function expectAtMostTwiceBareRead(page, name, timeJob) {
  const [jobs, reads] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    jobs.push(await timeJob());
    reads.push(await page.evaluate(timeBareRead));
  }
  const [job, bare] = [median(jobs), median(reads)].map(Math.round);
  console.log(`      ${name} ${job} ms, bare read ${bare} ms: ${(job / bare).toFixed(2)} times`);
  expect(job / bare).to.be.at.most(2);
}
