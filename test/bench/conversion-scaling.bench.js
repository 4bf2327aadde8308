import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openConverterPage } from '../convert/built-page/open-page.js';
import { closeApps } from '../e2e/support/app.js';
import { expect } from '../support/expect.js';
import { median, repeated } from './rounds.js';

const [FEW, MANY] = [100, 1000];
const MOST_TIME_RATIO = 12;
const ROUNDS = 3;
/** In frames a second. It keeps the run short, and a frame's memory is the same at any rate. */
const UHD_RATE = 6;
/** For uncollected garbage, and frames in a decoder. Holding every frame would take gigabytes. */
const SLACK_MB = { gif: 50, uhd: 100 };

/** The most that any page's process has held. A page's workers run in its process. */
async function peakMemoryMb(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peakOf = ({ id }) => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1];
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(peakOf)) / 1000;
}

/** Converts one of the `files` that are in the page. */
async function measure({ page, context }, files, index) {
  const result = await page.evaluate(
    ([all, at]) => window.kit.timeConversion(all[at]),
    [files, index],
  );
  const peakMb = process.platform === 'linux' ? await peakMemoryMb(context.browser()) : undefined;
  return { ...result, peakMb };
}

function expectMemoryOnlyForOutput(test, slackMb, short, long) {
  if (long.peakMb === undefined) test.skip();
  const [growth, output] = [long.peakMb - short.peakMb, long.outputMb - short.outputMb];
  console.log(
    `    Peak memory is ${long.peakMb.toFixed(0)} MB: ${growth.toFixed(0)} MB higher, ` +
      `for ${output.toFixed(0)} MB more output`,
  );
  expect(growth).to.be.at.most(output + slackMb);
}

describe(`Converting a 1080p GIF of ${MANY} frames, against one of ${FEW}`, () => {
  let rounds;
  before(async () => {
    const app = await openConverterPage();
    const gifs = await app.page.evaluateHandle((all) => window.kit.fullHdGifs(all), [FEW, MANY]);
    const few = () => measure(app, gifs, 0);
    await few();
    // The short one is timed on both sides of the long one, so that a drift in load cancels out.
    rounds = await repeated(ROUNDS, async () => [
      await few(),
      await measure(app, gifs, 1),
      await few(),
    ]);
  });
  after(closeApps);

  it('takes about ten times as long', () => {
    const ratios = rounds
      .map((round) => round.map(({ milliseconds }) => milliseconds))
      .map(([before, many, after]) => (2 * many) / (before + after));
    console.log(`    ${ratios.map((ratio) => ratio.toFixed(1)).join(', ')} times as long`);
    expect(median(ratios)).to.be.at.most(MOST_TIME_RATIO);
  });

  it('needs more memory only for its output (measured on Linux)', function () {
    const [few, many] = rounds[0];
    expectMemoryOnlyForOutput(this, SLACK_MB.gif, few, many);
  });
});

describe('Converting ten minutes of 4K video, against one minute', () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'rd-video-'))));
  after(() => rmSync(folder, { recursive: true }));
  after(closeApps);

  it('needs more memory only for its output (measured on Linux)', async function () {
    // Encoding takes more memory than converting, so it has a page of its own.
    const maker = await openConverterPage();
    const paths = [];
    for (const minutes of [1, 10]) {
      const [download] = await Promise.all([
        maker.page.waitForEvent('download'),
        maker.page.evaluate((given) => window.kit.downloadUhdClip(...given), [minutes, UHD_RATE]),
      ]);
      paths.push(join(folder, `${minutes}.mp4`));
      await download.saveAs(paths.at(-1));
    }
    await maker.close();

    const results = [];
    for (const path of paths) {
      const app = await openConverterPage();
      const input = app.page.locator('input');
      await input.setInputFiles(path);
      results.push(await measure(app, await input.evaluateHandle(({ files }) => files), 0));
      await app.close();
    }
    expectMemoryOnlyForOutput(this, SLACK_MB.uhd, ...results);
  });
});
