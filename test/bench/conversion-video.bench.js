import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram } from '../../scripts/find-program.ts';
import { blobsIn, openConverterPage } from '../convert/built-page/open-page.js';
import { button, closeApps, field, openApp } from '../e2e/support/app.js';
import { expect } from '../support/expect.js';
import { median, repeated } from './rounds.js';

const MOST_TIMES_DECODING = 3;
const MOST_TIMES_FFMPEG = 4;
const MOST_SHARE_FOR_AN_EDIT = 0.5;
const ROUNDS = 9;

const FFMPEG = findProgram('ffmpeg');
/** The second is quick for ffmpeg to decode, so that more of our own work shows. */
const CLIPS = [
  { seconds: 10, preset: 'medium' },
  { seconds: 20, preset: 'ultrafast' },
];
/** As much of the job as ffmpeg can do: the display's frames, though not dithered for it. */
const FOR_THE_DISPLAY = '-vf fps=10,crop=720:720,scale=110:110 -pix_fmt rgb24 -f rawvideo';

const ffmpeg = (...args) => execFileSync(FFMPEG, ['-v', 'error', '-y', ...args]);

function encode({ seconds, preset }, path) {
  const source = `-f lavfi -i testsrc2=size=1280x720:rate=30:duration=${seconds}`;
  ffmpeg(...`${source} -c:v libx264 -preset ${preset} -pix_fmt yuv420p`.split(' '), path);
}

/** Reports the median ratio of two of the rounds' times, and returns it. */
function ratioOf(rounds, ours, theirs) {
  const ratios = rounds.map((round) => round[ours] / round[theirs]);
  const time = (name) => `${name} ${median(rounds.map((round) => round[name])).toFixed(0)} ms`;
  const [middle, first] = [median(ratios), ratios[0]].map((ratio) => ratio.toFixed(2));
  console.log(
    `    ${time(ours)}, ${time(theirs)}: ${middle} times (median of ${ratios.length}; first round ${first})`,
  );
  return median(ratios);
}

describe('Converting 720p video', () => {
  let folder;
  const pathOf = ({ preset }) => join(folder, `${preset}.mp4`);
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'rd-video-'));
    if (FFMPEG) for (const clip of CLIPS) encode(clip, pathOf(clip));
  });
  after(() => rmSync(folder, { recursive: true }));
  afterEach(closeApps);

  describe('of 10 s, in the converter alone', () => {
    let rounds;
    before(async () => {
      const { page } = await openConverterPage();
      const files = FFMPEG
        ? await blobsIn(page, [readFileSync(pathOf(CLIPS[0]))])
        : await page.evaluateHandle(async () => [await window.kit.tenSecondsOfHd()]);
      rounds = await repeated(ROUNDS, () =>
        page.evaluate(([file]) => window.kit.timeVideoRound(file), files),
      );
    });

    it(`takes at most ${MOST_TIMES_DECODING} times what VideoDecoder takes to decode it`, () => {
      expect(rounds[0].frames).to.equal(100);
      expect(ratioOf(rounds, 'converting', 'decoding')).to.be.at.most(MOST_TIMES_DECODING);
    });

    it('takes at most half as long again after a change of colour', () => {
      expect(ratioOf(rounds, 'editing', 'converting')).to.be.at.most(MOST_SHARE_FOR_AN_EDIT);
    });
  });

  for (const clip of CLIPS) {
    it(`of ${clip.seconds} s, ${clip.preset}, takes at most ${MOST_TIMES_FFMPEG} times ffmpeg’s time from drop to download`, async function () {
      if (!FFMPEG) this.skip();
      const rounds = await repeated(5, async () => {
        const start = performance.now();
        ffmpeg('-i', pathOf(clip), ...FOR_THE_DISPLAY.split(' '), join(folder, 'frames.rgb'));
        return { ffmpeg: performance.now() - start, app: await timeInNewApp(pathOf(clip), clip) };
      });
      expect(ratioOf(rounds, 'app', 'ffmpeg')).to.be.at.most(MOST_TIMES_FFMPEG);
    });
  }
});

/** Each round has a new page, so the worker and the demuxer have yet to be loaded. */
async function timeInNewApp(file, { seconds }) {
  const { page, close } = await openApp({ route: '#/images', pseudo: false });
  const input = await field(page, 'Add images').elementHandle();
  const download = page.waitForEvent('download');
  const start = performance.now();
  await input.setInputFiles(file);
  await button(page, 'Download .rdc').click();
  const path = await (await download).path();
  const milliseconds = performance.now() - start;
  expect(readFileSync(path).length, 'bytes in all frames').to.be.above(10 * seconds * 110 * 110);
  await close();
  return milliseconds;
}
