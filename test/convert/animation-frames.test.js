import { createFitter } from '../../src/convert/fit/fitter.ts';
import { toRaster } from '../../src/convert/images.ts';
import { createRenderer } from '../../src/convert/render.ts';
import { createSourceFramer } from '../../src/convert/source-frames.ts';
import { targetFor } from '../../src/convert/target.ts';
import { RenderQueue } from '../../src/convert/worker/render-queue.ts';
import { expect, expectSameBytes } from '../support/expect.js';
import { randomBytes } from '../support/random.js';
import { RD56C, edit, openClip } from './support/convert.js';
import { raster } from './support/files.js';
import { control, gif, image } from './support/gif.js';

const target = targetFor(RD56C);

describe('An animation that is rendered on another core', () => {
  /** Patches of noise: small ones, which share a message, and some that cover the picture. */
  function patches(count) {
    const blocks = Array.from({ length: count }, (_, at) => {
      const [left, side] = at % 25 < 5 ? [0, 150] : [at, 30];
      const indices = randomBytes(side * side, at).map((byte) => byte % 4);
      return [control(), image({ left, top: left, width: side, height: side, indices })];
    });
    return gif({ width: 150, height: 150 }, blocks.flat());
  }

  it('gets the frames that it would get here, in order, beside another job', async function () {
    if (navigator.hardwareConcurrency < 2) this.skip();
    const clip = await openClip(patches(100));
    const jobs = [{}, { style: 'flat', blackParts: 'outline' }].map(async (changes) => {
      const settings = edit(changes);
      const [reader, fit] = [clip.reader(), createFitter(target.viewport, settings)];
      const queue = await RenderQueue.open(RD56C, settings);
      const renderer = createRenderer(target, settings);
      const [here, there] = [[], []];
      for (const index of clip.delays.keys()) {
        const fitted = fit(await reader.read(index));
        here.push(renderer.frame(fitted));
        there.push(...(await queue.add(fitted)));
      }
      expect(there.length, 'frames that came before the end').to.be.above(50);
      there.push(...(await queue.finish()));
      queue.close();
      expect(there).to.have.length(100);
      here.forEach((frame, at) => expectSameBytes(there[at], frame));
    });
    await Promise.all(jobs);
  });
});

describe('The source frames of an animation', () => {
  it('keep their own pixels, and follow a pan and a mirror as the display does', () => {
    const source = raster(330, 220, (x, y) => [x & 255, y, x >> 8]);
    for (const changes of [{}, { panX: 0.1 }, { panX: -0.2, mirror: true }, { panY: 0.1 }]) {
      const frame = createSourceFramer(target.viewport, edit(changes), undefined, 200)(source);
      const fit = createFitter(
        { width: frame.width, height: frame.height, round: true },
        edit(changes),
      );
      expectSameBytes(frame.data, toRaster(fit(source).image).data);
      if (!changes.panY) expect(frame.width).to.equal(220);
    }
  });
});
