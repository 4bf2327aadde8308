import { readFileSync, readdirSync } from 'node:fs';
import { blobsIn, openConverterPage } from '../convert/built-page/open-page.js';
import { closeApps } from '../e2e/support/app.js';
import { expect } from '../support/expect.js';
import { SHARED_DATA, needsSharedData } from '../support/shared-folder.js';
import { repeated } from './rounds.js';

const MOST_TIMES_DECODING = 3;
const ROUNDS = 15;

function sharedGifs(page) {
  const folder = `${SHARED_DATA}gifs/`;
  return blobsIn(
    page,
    readdirSync(folder).map((name) => readFileSync(folder + name)),
  );
}

function expectNoLongTask({ found, noticesLongTasks }) {
  console.log(`    Main-thread tasks over 50 ms: ${found.length}`);
  expect(noticesLongTasks, 'the observer notices a long task made on purpose').to.equal(true);
  expect(found).to.deep.equal([]);
}

describe('Conversion speed', () => {
  let page;
  before(async () => ({ page } = await openConverterPage()));
  after(closeApps);

  describe('on the shared GIFs, every frame, in the Photo style', () => {
    let gifs;
    before(async function () {
      needsSharedData(this);
      gifs = await sharedGifs(page);
    });

    it(`takes under ${MOST_TIMES_DECODING} times what ImageDecoder takes to decode them`, async () => {
      const rounds = await repeated(ROUNDS, () =>
        page.evaluate((given) => window.kit.timeRound(given), gifs),
      );
      const sorted = rounds.toSorted((a, b) => a.ratio - b.ratio);
      const median = sorted[(ROUNDS - 1) / 2];
      const [low, high] = [sorted[2], sorted.at(-3)].map(({ ratio }) => ratio.toFixed(2));
      console.log(
        `    ${median.converted} frames: ${median.converting.toFixed(0)} ms against ` +
          `${median.decoding.toFixed(0)} ms, ${median.ratio.toFixed(2)} times (median of ${ROUNDS}; ` +
          `all but four lie from ${low} to ${high}); ` +
          `first round, with a cold worker, ${rounds[0].ratio.toFixed(2)} times`,
      );
      expect(median.converted).to.equal(median.decoded);
      expect(median.ratio).to.be.below(MOST_TIMES_DECODING);
    });

    it('never holds up the main thread', async () => {
      expectNoLongTask(await page.evaluate((given) => window.kit.longTasksDuring(given), gifs));
    });
  });

  describe('on a 50-megapixel photo, a 1080p video, an SVG and scrolling text', () => {
    let sources;
    before(async () => (sources = await page.evaluateHandle(() => window.kit.heavySources())));

    it('never holds up the main thread', async () => {
      expectNoLongTask(await page.evaluate((given) => window.kit.longTasksDuring(given), sources));
    });

    it('drafts the photo in under a tenth of the time that it took to open', async () => {
      const { opening, draft } = await page.evaluate(
        (given) => window.kit.timeDrafts(given),
        sources,
      );
      console.log(`    Opened in ${opening.toFixed(0)} ms; a draft takes ${draft.toFixed(0)} ms`);
      expect(draft).to.be.below(opening / 10);
    });
  });
});
