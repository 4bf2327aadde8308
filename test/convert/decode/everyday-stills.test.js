import { gzipSync } from 'fflate';
import { joinFrames } from '../../../src/convert/decode/frame-sequence.ts';
import { LIMITS } from '../../../src/convert/limits.ts';
import { concatBytes, utf8 } from '../../../src/support/bytes.ts';
import { expect, expectProblem } from '../../support/expect.js';
import {
  convert,
  convertPlainly,
  decode,
  levelsAt,
  nameOf,
  quarters,
  sequence,
} from '../support/convert.js';
import { added, everyday } from '../support/everyday.js';
import {
  bigEndian,
  bytesOf,
  encoded,
  littleEndian,
  painted,
  plain,
  png,
  quadrants,
  raster,
} from '../support/files.js';
import { distinctFrames } from '../support/lit-pixels.js';

const fixture = async (name) => (await fetch(`/test/convert/fixtures/${name}`)).blob();
const pixelsOf = async (file) => (await decode(file)).frames[0];
const meanDifference = (a, b) =>
  a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / a.length;

describe('HEIC and TIFF', () => {
  for (const [name, format, most] of [
    ['iphone.heic', 'HEIC', 2],
    ['scene.tif', 'TIFF', 0],
  ]) {
    it(`reads ${name} as the picture that it holds, in the worker too`, async () => {
      const [file, scene] = [await everyday(name), await everyday('scene.png')];
      expect(meanDifference(await pixelsOf(file), await pixelsOf(scene))).to.be.at.most(most);
      expect((await convertPlainly(file)).info).to.include({ format, width: 480, height: 480 });
    });

    it(`calls ${name} damaged when it is cut short`, async () => {
      const file = await everyday(name);
      await expectProblem(convertPlainly(file.slice(0, file.size / 2)), 'convert/damaged', {
        format,
      });
    });
  }

  it('reads a HEIC in Display P3, as iPhones save it, in its full colours', async () => {
    const inP3 = await pixelsOf(await fixture('scene-p3.heic'));
    const numbers = await pixelsOf(await everyday('scene.png'));
    const expected = painted(480, 480, (context) =>
      context.putImageData(new ImageData(numbers, 480, 480, { colorSpace: 'display-p3' }), 0, 0),
    );
    expect(meanDifference(inP3, await pixelsOf(await encoded(expected)))).to.be.below(2);
    expect(meanDifference(inP3, numbers)).to.be.above(4);
  });

  it('joins a HEIC’s tiles, crops them and turns it upright, as an iPhone’s needs', async () => {
    const { picture, info } = await convertPlainly(await fixture('quadrants-tiled-turned.heic'));
    expect([info.width, info.height, quarters(picture)]).to.deep.equal([112, 128, 'BRWG']);
  });

  it('turns a new HEIC upright whose turn is only in its EXIF data, but not a stored one', async () => {
    const file = await everyday('heic-exif-only-6.heic');
    expect(quarters((await added(file)).picture)).to.equal('RRBB');
    expect(quarters((await convertPlainly(file)).picture)).to.equal('RBRB');
  });

  it('leaves EXIF data aside where a HEIC states its turn, as an iPhone’s does both', async () => {
    // The `pixi` box gives way to an `irot` of the same length, for three quarters anticlockwise.
    const bytes = await bytesOf(await everyday('heic-exif-only-6.heic'));
    bytes.set([...utf8('irot'), 3], String.fromCharCode(...bytes).indexOf('pixi'));
    expect(quarters((await added(new Blob([bytes]))).picture)).to.equal('RRBB');
  });
});

describe('A WebP’s EXIF orientation', () => {
  async function webp(orientation) {
    const still = await bytesOf(await encoded(quadrants(64, 32), 'webp'));
    const chunk = (type, ...parts) =>
      concatBytes([utf8(type), littleEndian(concatBytes(parts).length), ...parts]);
    const exif = [
      utf8('MM\0*'),
      bigEndian(8),
      [0, 1, 1, 0x12, 0, 3],
      bigEndian(1),
      [0, orientation, 0, 0],
      bigEndian(0),
    ];
    const header = chunk('VP8X', [8, 0, 0, 0], littleEndian(63, 3), littleEndian(31, 3));
    const pixels = still.subarray(String.fromCharCode(...still).indexOf('VP8L'));
    return new Blob([chunk('RIFF', utf8('WEBP'), header, pixels, chunk('EXIF', ...exif))]);
  }

  it('turns a new picture upright, as a JPEG’s does', async () => {
    const expected = ['RGBW', 'GRWB', 'WBGR', 'BWRG', 'RBGW', 'BRWG', 'WGBR', 'GWRB'];
    for (const [index, colours] of expected.entries()) {
      expect(quarters((await added(await webp(index + 1))).picture)).to.equal(colours);
    }
    const { picture, plain: takenBack, settings } = await added('exif6.webp');
    const [sky, grass] = [0.05, 0.95].map((down) => levelsAt(picture, 0.5, down));
    expect([sky[2] > 4, grass[2] < 2]).to.deep.equal([true, true]);
    expect(takenBack).to.deep.equal(settings);
  });

  it('leaves a stored picture, which its owner may have turned, as it is', async () => {
    expect(quarters((await convertPlainly(await webp(6))).picture)).to.equal('RGBW');
  });
});

describe('SVG as people have it', () => {
  it('draws HTML within it', async () => {
    const { picture, warnings } = await added('svg-figma-conic.svg');
    const colours = [
      [0.5, 0.1],
      [0.85, 0.7],
      [0.15, 0.7],
    ].map((place) => nameOf(levelsAt(picture, ...place), 7));
    expect([colours.join(''), warnings]).to.deep.equal(['RGB', []]);
  });

  it('takes markup copied from a page, with its entities and links', async () => {
    const markup = `<svg viewBox="0 0 1 1"><title>A&nbsp;&copy;</title>
      <defs><path id="a" d="M0 0h1v1H0z"/></defs><use xlink:href="#a" fill="#0f0"/></svg>`;
    const { picture, warnings } = await convertPlainly(new Blob([markup]));
    expect([sequence(picture), warnings]).to.deep.equal(['G', []]);
  });

  it('stops unpacking an .svgz at the limit', async () => {
    const stream = new Blob(['<svg>', new Uint8Array(LIMITS.svgBytes + 1)]).stream();
    const packed = await new Response(stream.pipeThrough(new CompressionStream('gzip'))).blob();
    await expectProblem(convertPlainly(packed), 'convert/file-too-large');
  });

  it('gives source frames their transparency', async () => {
    const { sourceFrames } = await convert(
      await everyday('svg-black-logo.svg'),
      { background: '#ff0000' },
      undefined,
      { withSourceFrames: true },
    );
    const [{ data, width }] = sourceFrames;
    const middle = 4 * (width * (width / 2) + width / 2);
    expect([...data.subarray(0, 4), ...data.subarray(middle, middle + 4)]).to.eql([
      0, 0, 0, 0, 0, 0, 0, 255,
    ]);
  });
});

describe('A Lottie animation', () => {
  it('is named, packed as a sticker or not, and other JSON is not', async () => {
    await expectProblem(convertPlainly(await everyday('sticker.tgs')), 'convert/lottie');
    await expectProblem(
      convertPlainly(new Blob(['{"v":"5","fr":30,"ip":0,"op":9}'])),
      'convert/lottie',
    );
    await expectProblem(
      convertPlainly(new Blob([gzipSync(utf8('{"fr":1}'))])),
      'convert/not-a-picture',
    );
  });
});

describe('Numbered frames', () => {
  it('play in turn, for a display frame each', async () => {
    const files = await Promise.all(
      Array.from({ length: 12 }, (_, at) => everyday(`sequence/frame_${at + 1}.png`)),
    );
    const { picture } = await added(joinFrames(files));
    expect([picture.frames.length, distinctFrames(picture)]).to.deep.equal([12, 12]);
  });

  it('may differ in format and size', async () => {
    const files = [
      encoded(plain('#f00')),
      encoded(plain('#0f0', 80, 40), 'jpeg'),
      encoded(plain('#00f', 9, 9), 'webp'),
    ];
    const { picture } = await convertPlainly(joinFrames(await Promise.all(files)));
    expect(sequence(picture)).to.equal('RGB');
    expect(levelsAt(picture, 0.5, 0.1, 1)).to.deep.equal([0, 0, 0]);
  });

  it('are stored in version 1 of their format, and a newer or damaged one is refused', async () => {
    const dot = png(raster(1, 1, () => [255, 0, 0]));
    const stored = (version) =>
      new Blob(['RDFRAMES', Uint32Array.of(version, 2, dot.size, dot.size), dot, dot]);
    expect(await bytesOf(joinFrames([dot, dot]))).to.deep.equal(await bytesOf(stored(1)));
    await expectProblem(convertPlainly(stored(2)), 'convert/newer-frames');
    for (const length of [10, 20, -1]) {
      await expectProblem(convertPlainly(stored(1).slice(0, length)), 'convert/damaged');
    }
    await expectProblem(
      convertPlainly(joinFrames([dot, new Blob(['notes'])])),
      'convert/frame-not-a-still',
      { number: 2 },
    );
  });
});
