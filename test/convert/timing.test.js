import fc from 'fast-check';
import { retime } from '../../src/convert/retime.ts';
import { expect, expectProblem } from '../support/expect.js';
import { convertPlainly, edit, sequence } from './support/convert.js';
import { plainGif } from './support/gif.js';

/** Red, green and blue in turn, with these delays. */
const lights = (...delays) => plainGif(delays.map((delay, at) => [1 + (at % 3), delay]));
const played = async (source, changes) => sequence((await convertPlainly(source, changes)).picture);

describe('Timing', () => {
  it('holds slow frames and drops quick ones, to last as long as the source', async () => {
    expect(await played(lights(300, 100, 200))).to.equal('RRRGBB');
    expect(await played(lights(50, 50, 50, 50, 50, 50))).to.equal('RBG');
  });

  it('lasts as long as any source, to the nearest frame, and keeps its order', () => {
    const delayLists = fc.array(fc.integer({ min: 20, max: 900 }), { minLength: 2, maxLength: 60 });
    const holds = (delays) => {
      const shots = retime(delays, edit(), 10);
      const frames = shots.reduce((sum, { length }) => sum + length, 0);
      const wanted = delays.reduce((sum, delay) => sum + delay) / 100;
      expect(frames).to.be.closeTo(Math.max(1, wanted), 0.5001);
      const indices = shots.map(({ index }) => index);
      expect(indices).to.deep.equal([...new Set(indices)].sort((a, b) => a - b));
    };
    fc.assert(fc.property(delayLists, holds), { seed: 56 });
  });

  it('keeps every frame, or every n-th, on request', async () => {
    const source = lights(300, 20, 20, 500, 20);
    expect(await played(source, { timing: 'every-frame' })).to.equal('RGBRG');
    expect(await played(source, { timing: 'every-frame', frameStep: 2 })).to.equal('RBG');
  });

  it('trims, and changes speed', async () => {
    const source = lights(200, 200, 200);
    expect(await played(source, { trimStart: 0.5 })).to.equal('GBB');
    expect(await played(source, { trimEnd: 0.5 })).to.equal('RRG');
    expect(await played(source, { speed: 2 })).to.equal('RGB');
    expect(await played(source, { speed: 0.5 })).to.equal('RRRRGGGGBBBB');
  });

  it('plays backwards, and there and back without repeating the ends', async () => {
    const source = lights(100, 200, 100);
    expect(await played(source, { reverse: true })).to.equal('BGGR');
    expect(await played(source, { bounce: true })).to.equal('RGGBGG');
    expect(await played(source, { bounce: true, reverse: true })).to.equal('BGGRGG');
  });

  it('refuses a result past the limit, the way back included', async () => {
    const code = 'convert/result-too-long';
    await expectProblem(played(lights(400_000, 400_000)), code, { frames: 8000, limit: 6000 });
    await expectProblem(played(lights(100, 400_000, 100), { bounce: true }), code, {
      frames: 8002,
    });
  });
});
