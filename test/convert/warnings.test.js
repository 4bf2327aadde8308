import { expect } from '../support/expect.js';
import { RD56C, codesOf, convertPlainly } from './support/convert.js';
import { added, everyday } from './support/everyday.js';
import { animatedPng, png, raster } from './support/files.js';
import { plainGif } from './support/gif.js';
import { area } from './support/lit-pixels.js';

const causesOf = async (source, changes, display = RD56C) =>
  (await convertPlainly(source, changes, display)).warnings.map(
    ({ code, facts }) => `${code}: ${facts.cause}`,
  );

/** Of one colour, with a dot of another in the corner, outside the disc. */
const withCorner = (corner, rest) => raster(50, 50, (x, y) => (x + y < 6 ? corner : rest));

describe('A black result says why', () => {
  const [black, red] = [
    [0, 0, 0],
    [255, 0, 0],
  ];

  it('for a source that is empty or dark, out of view, or toned down', async () => {
    const clear = [0, 0, 0, 0];
    expect(await causesOf(png(withCorner(clear, clear)))).to.eql(['convert/black: blank']);
    expect(await causesOf(png(withCorner(black, [9, 9, 9])))).to.eql([
      'convert/black: dark-source',
    ]);
    expect(await causesOf(png(withCorner(red, black)))).to.eql(['convert/black: framing']);
    expect(await causesOf(png(withCorner(red, red)), { redGain: 0 })).to.eql([
      'convert/black: tones',
    ]);
    expect(await causesOf(png(withCorner(red, red)), {}, { id: 'rd40' })).to.eql([
      'convert/black: tones',
    ]);
  });

  it('but not for an animation that only starts black', async () => {
    expect(await causesOf(animatedPng([withCorner(black, black), withCorner(red, red)]))).to.eql(
      [],
    );
  });

  it('for an SVG that only links to its picture', async () => {
    expect(codesOf(await added('svg-linked-raster.svg'))).to.eql(['convert/svg-linked-pictures']);
  });
});

describe('A still result says why', () => {
  const lights = plainGif([
    [1, 200],
    [2, 200],
  ]);

  it('for motion that is too fast, trimmed off, out of view, or beyond the display', async () => {
    for (const name of ['blink-20x50ms.gif', 'two-frames-70ms.gif']) {
      expect(await causesOf(await everyday(name)), name).to.eql(['convert/still: too-fast']);
    }
    expect(await causesOf(lights, { trimEnd: 0.4 })).to.eql(['convert/still: trimmed']);
    expect(await causesOf(lights, {}, { id: 'cylinder' })).to.eql(['convert/still: display']);
    const corners = [
      [255, 0, 0],
      [0, 0, 0],
    ].map((corner) => withCorner(corner, [0, 255, 0]));
    expect(await causesOf(animatedPng(corners))).to.eql(['convert/still: unseen']);
  });

  it('but not where the source stands still too', async () => {
    expect(
      await causesOf(
        plainGif([
          [1, 200],
          [1, 200],
        ]),
      ),
    ).to.eql([]);
  });

  it('for an animated SVG, which is shown after it has faded in', async () => {
    for (const [name, colour] of [
      ['spinner', '077'],
      ['fadein', '070'],
    ]) {
      const conversion = await added(`svg-animated-${name}.svg`);
      expect(codesOf(conversion)).to.eql(['convert/svg-animated']);
      expect(area(conversion.picture.frames[0], colour), name).to.be.within(400, 2500);
    }
  });
});
