import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { decodeRdc } from '../../src/rdc/codec.ts';
import { expect } from '../support/expect.js';
import { startBrowser } from './support/remote-browser.js';

const everyday = (name) => `test/fixtures/everyday/${name}`;
const fixture = (name) => `test/convert/fixtures/${name}`;

const FILES = {
  PNG: everyday('scene.png'),
  JPEG: everyday('logo-blue-on-white.jpg'),
  WebP: everyday('exif6.webp'),
  AVIF: fixture('quadrants.avif'),
  BMP: fixture('quadrants.bmp'),
  ICO: fixture('quadrants.ico'),
  HEIC: fixture('scene-p3.heic'),
  TIFF: everyday('tiff-grey-jpeg.tif'),
  SVG: everyday('svg-inkscape-a4.svg'),
  GIF: everyday('two-frames-70ms.gif'),
  APNG: fixture('red-green-blue-with-default.png'),
  MP4: everyday('sdr-709.mp4'),
  WebM: everyday('alpha-vp9.webm'),
};

/** In the display's levels, 0 to 7. Decoders round differently, and that moves the dither's dots. */
const MOST_DIFFERENCE = { mean: 0.1, inOneBlock: 1 };

async function add(browser, path) {
  await browser.step('pick', 'Add images', basename(path), readFileSync(path, 'base64'));
}

const download = async (browser, button) =>
  new Uint8Array(Buffer.from(await browser.step('download', button), 'base64'));

/** On a fresh page, because a worker that has opened one kind of file can hide a fault with another. */
async function convert(browser, path) {
  await browser.step('open', '#/images');
  await add(browser, path);
  const { frames } = decodeRdc(await download(browser, 'Download .rdc'));
  return { frames, said: (await browser.step('statuses')).join('\n') };
}

/** The mean level of each channel, in each block of 10 × 10 pixels that lies on the disc. */
function blocksOf(frame) {
  const means = new Array(11 * 11 * 3).fill(0);
  frame.forEach((level, at) => {
    const [column, row] = [Math.floor((at % 330) / 30), Math.floor(at / 3300)];
    if (Math.hypot(column - 5, row - 5) < 5)
      means[3 * (11 * row + column) + (at % 3)] += level / 100;
  });
  return means;
}

function expectAlike(frames, wanted) {
  expect(frames.length, 'frames').to.equal(wanted.length);
  const others = wanted.flatMap(blocksOf);
  const differences = frames.flatMap(blocksOf).map((mean, at) => Math.abs(mean - others[at]));
  const mean = differences.reduce((sum, each) => sum + each) / differences.length;
  expect(mean, 'mean difference').to.be.at.most(MOST_DIFFERENCE.mean);
  expect(Math.max(...differences), 'worst block').to.be.at.most(MOST_DIFFERENCE.inOneBlock);
}

describe('The built app', function () {
  this.timeout(300_000);
  const inChromium = {};

  before(async () => {
    const browser = await startBrowser('Chromium');
    try {
      for (const [kind, path] of Object.entries(FILES)) {
        inChromium[kind] = (await convert(browser, path)).frames;
      }
    } finally {
      await browser.stop();
    }
  });

  for (const name of ['Firefox', 'WebKit']) {
    describe(`in ${name}`, () => {
      let browser;
      before(async () => {
        browser = await startBrowser(name);
        await browser.step('open', '');
        await browser.step('untilKeptOffline');
      });
      afterEach(() => (browser.isOnline = true));
      after(() => browser?.stop());

      // First, while no other cache than the service worker's has the decoders.
      it('converts offline what needs files of its own', async () => {
        browser.isOnline = false;
        for (const kind of ['HEIC', 'WebM']) {
          expectAlike((await convert(browser, FILES[kind])).frames, inChromium[kind]);
        }
      });

      for (const [kind, path] of Object.entries(FILES)) {
        it(`converts ${kind} as Chromium does, or says what it lacks`, async () => {
          const { frames, said } = await convert(browser, path);
          expect(said).not.to.include('damaged');
          if (kind === 'APNG' && name === 'WebKit' && frames.length === 1) {
            expect(said).to.include('reads only the first frame');
          } else expectAlike(frames, inChromium[kind]);
        });
      }

      it('makes a zip for the card, with Wi-Fi and a picture', async () => {
        await browser.step('open', '#/display');
        await browser.step('press', 'Open SD card');
        await browser.step('fill', 'Network name', 'Cottage');
        await browser.step('fill', 'Password', 'open sesame');
        await browser.step('press', 'Save Wi-Fi');
        await browser.step('see', 'Wi-Fi saved');
        await browser.step('press', 'Images');
        await add(browser, FILES.GIF);
        await browser.step('press', 'Send to display');
        await browser.step('see', '/images/two-frames-70ms.rdc');
        const files = unzipSync(await download(browser, 'Download zip for the card'));
        expect(strFromU8(files['variables/ssid.txt'])).to.equal('Cottage');
        expect(strFromU8(files['variables/password.txt'])).to.equal('open sesame');
        expectAlike(decodeRdc(files['images/two-frames-70ms.rdc']).frames, inChromium.GIF);
      });

      it('sends a picture to the demo display, and chooses a mode by its name', async () => {
        await browser.step('open', '#/images');
        await browser.step('press', 'Try the demo display');
        await browser.step('see', 'Demo display');
        await add(browser, FILES.GIF);
        await browser.step('press', 'Send to display');
        await browser.step('see', 'Sent to /images/two-frames-70ms.rdc');
        await browser.step('press', 'Display');
        expect(await browser.step('choose', 'Mode', 'Digital clock')).to.include('Analog clock');
        await browser.step('see', 'Mode set to “Digital clock”');
      });

      it('has asked for nothing from another computer', () => {
        expect(browser.foreignRequests).to.deep.equal([]);
      });
    });
  }
});
