import { readFileSync } from 'node:fs';
import { closeApps } from '../e2e/support/app.js';
import { expect, expectSameBytes } from '../support/expect.js';
import { needsSharedData } from '../support/shared-folder.js';
import { blobsIn, openConverterPage } from './built-page/open-page.js';
import { MOST_ERROR, convertPhotos, meanLightError, readPhotos } from './built-page/photos.js';

describe('The converter, built under the content security policy', () => {
  let page;
  before(async () => ({ page } = await openConverterPage()));
  after(closeApps);

  it('converts SVG, video and text', async () => {
    const colours = await page.evaluate(async () => {
      const { convertPlainly, plain, sequence, webm } = window.kit;
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1">
        <style>path { fill: #00f }</style><path d="M0 0h1v1H0z" style="opacity: 1"/></svg>`;
      const video = await webm([plain('#f00'), plain('#0f0')], { delay: 100 });
      const sources = [new Blob([svg]), video, { text: 'I', size: 0.8, colour: '#ffff00' }];
      const conversions = await Promise.all(sources.map((source) => convertPlainly(source)));
      return conversions.map(({ picture }) => sequence(picture));
    });
    expect(colours).to.deep.equal(['B', 'RG', 'Y']);
  });

  it('converts an animation in one worker where the second cannot be loaded', async () => {
    const { page, context, close } = await openConverterPage();
    await context.route('**/convert.worker-*', async (route) => {
      const response = await route.fetch();
      const script = await response.text();
      expect(script).to.include('render.worker-');
      await route.fulfill({ response, body: script.replace('render.worker-', 'missing-') });
    });
    const colours = await page.evaluate(async () => {
      const { convertPlainly, plain, sequence, webm } = window.kit;
      const video = await webm([plain('#f00'), plain('#0f0')], { delay: 100 });
      return sequence((await convertPlainly(video)).picture);
    });
    expect(colours).to.equal('RG');
    await close();
  });

  it('keeps a video transparent, and plays it in an element where WebCodecs fails', async () => {
    const convertClip = async () => {
      const blobs = await blobsIn(page, [readFileSync('test/fixtures/everyday/alpha-vp9.webm')]);
      return page.evaluate(async ([file]) => {
        const { picture } = await window.kit.convertPlainly(file, { background: '#00ff00' });
        const distinct = new Set(picture.frames.map((frame) => frame.join()));
        return [window.kit.sequence(picture), distinct.size, window.videoElements];
      }, blobs);
    };
    await page.evaluate(() => {
      window.videoElements = 0;
      const create = document.createElement.bind(document);
      document.createElement = (name) => ((window.videoElements += name === 'video'), create(name));
    });
    expect(await convertClip()).to.deep.equal(['G'.repeat(10), 10, 0]);
    for (const worker of page.workers()) {
      // Those that joined colour and alpha may be gone by now.
      await worker.evaluate(() => delete self.VideoDecoder).catch(() => undefined);
    }
    expect(await convertClip()).to.deep.equal(['G'.repeat(10), 10, 1]);
  });

  describe('on the shared photos', () => {
    let converted;
    before(async function () {
      needsSharedData(this);
      converted = await convertPhotos(page);
    });

    it('equals the stock converter in the Classic style', () => {
      readPhotos('.stock.rdc').forEach((stock, at) =>
        expectSameBytes(converted('classic')[at], stock),
      );
    });

    it(`has a light error of at most ${MOST_ERROR.still} for stills`, async () => {
      expect(await meanLightError(converted('still'))).to.be.at.most(MOST_ERROR.still);
    });

    it(`has a light error of at most ${MOST_ERROR.animation} all through an animation`, async () => {
      for (const way of ['firstFrame', 'afterPan', 'afterFade']) {
        expect(await meanLightError(converted(way)), way).to.be.at.most(MOST_ERROR.animation);
      }
    });
  });
});
