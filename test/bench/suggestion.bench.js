import { readFileSync, readdirSync } from 'node:fs';
import { blobsIn, openConverterPage } from '../convert/built-page/open-page.js';
import { closeApps } from '../e2e/support/app.js';
import { expect } from '../support/expect.js';

const FOLDER = 'test/fixtures/everyday/';
const MOST_SHARE = 0.33;
const ROUNDS = 3;

/** Runs in the page. Each file's quickest round counts, in milliseconds. */
async function timeFiles([files, rounds]) {
  const display = { id: 'rd56c' };
  const total = { suggesting: 0, converting: 0 };
  for (const file of files) {
    const best = { suggesting: Infinity, converting: Infinity };
    for (let round = 0; round < rounds; round++) {
      const start = performance.now();
      const opened = await window.kit.openSource(file);
      const openedAt = performance.now();
      const { settings } = await opened.suggest(display);
      const suggesting = performance.now() - openedAt;
      await opened.convert(settings, display, { withSourceFrames: true });
      best.suggesting = Math.min(best.suggesting, suggesting);
      best.converting = Math.min(best.converting, performance.now() - start - suggesting);
      opened.close();
    }
    total.suggesting += best.suggesting;
    total.converting += best.converting;
  }
  return total;
}

describe('Choosing the settings for the everyday pictures', () => {
  after(closeApps);

  it(`takes at most ${MOST_SHARE} of the time to open and convert them for the editor`, async () => {
    const { page } = await openConverterPage();
    const names = readdirSync(FOLDER).filter((name) => /\.(png|jpg|gif|webp|svgz?)$/.test(name));
    const files = await blobsIn(
      page,
      names.map((name) => readFileSync(FOLDER + name)),
    );
    const { suggesting, converting } = await page.evaluate(timeFiles, [files, ROUNDS]);
    console.log(
      `    ${names.length} files: ${suggesting.toFixed(0)} ms against ${converting.toFixed(0)} ms`,
    );
    expect(suggesting / converting).to.be.at.most(MOST_SHARE);
  });
});
