import { concatBytes, utf8 } from '../../../src/support/bytes.ts';
import { expect, expectProblem } from '../../support/expect.js';
import { randomBytes, seededRandom } from '../../support/random.js';
import { convertPlainly, decode, quarters } from '../support/convert.js';
import { everyday } from '../support/everyday.js';
import { bigEndian, bytesOf } from '../support/files.js';
import { compress } from '../support/gif.js';

const fixture = async (name) => (await fetch(`/test/convert/fixtures/${name}`)).blob();
const pixelsOf = async (file) => (await decode(file)).frames[0];
const mostDifference = (a, b) =>
  a.reduce((most, value, at) => Math.max(most, Math.abs(value - b[at])), 0);

/** Each has a PNG beside it, which is ImageMagick's reading. The faxes share one, with every run. */
const KINDS = [
  'cmyk-16-bit',
  'fax-group-3',
  'fax-group-3-2d',
  'fax-group-4',
  'grey-16-bit-big-endian-predictor',
  'grey-2-bit-packbits',
  'grey-alpha-lzw-predictor',
  'palette-4-bit',
  'rgb-float',
  'rgb-float-predictor',
  'rgb-jpeg',
  'rgb-premultiplied-tiles',
  'white-is-zero-reversed-bits',
  'ycbcr-jpeg-tiles',
];

const TAGS = {
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  model: 262,
  start: 273,
  samples: 277,
  length: 279,
  format: 339,
};

/** A grey picture of one strip, whose page names itself as the next. */
function tiff(tags, strip = []) {
  const all = { bits: 8, model: 1, start: 8, length: strip.length, ...tags };
  const entries = Object.entries(all).map(([name, value]) =>
    concatBytes([bigEndian(TAGS[name], 2), [0, 4], bigEndian(1), bigEndian(value)]),
  );
  const page = bigEndian(8 + strip.length);
  return new Blob([
    concatBytes([utf8('MM\0*'), page, strip, [0, entries.length], ...entries, page]),
  ]);
}

describe('A TIFF', () => {
  for (const kind of KINDS) {
    it(`of the kind ${kind} looks as in ImageMagick`, async () => {
      const found = await pixelsOf(await fixture(`tiff/${kind}.tif`));
      const wanted = await pixelsOf(await fixture(`tiff/${kind.replace(/-group.*/, '')}.png`));
      expect(found.length).to.equal(wanted.length);
      expect(mostDifference(found, wanted)).to.be.at.most(3);
    });
  }

  for (const name of ['tiff-grey-jpeg.tif', 'tiff-grey-4-bit.tif']) {
    it(`such as ${name} shows a dark roof on a light sky`, async () => {
      const { width, height, frames } = await decode(await everyday(name));
      const greenAt = (x, y) =>
        frames[0][4 * (Math.floor(y * height) * width + Math.floor(x * width)) + 1];
      expect(greenAt(0.38, 0.4)).to.be.within(20, 70);
      expect(greenAt(0.1, 0.6)).to.be.within(160, 220);
    });
  }

  it('is read in CMYK, in 16 bits, and stored on its side', async () => {
    for (const kind of ['cmyk', '16-bit', 'transposed']) {
      const { picture, info } = await convertPlainly(await fixture(`quadrants-${kind}.tif`));
      expect([quarters(picture), info.width], kind).to.deep.equal(['RGBW', 32]);
    }
  });

  it('is read in old-style LZW, which is that of GIF', async () => {
    const greys = randomBytes(100 * 100).map((byte) => byte & 0xf0);
    const file = tiff({ width: 100, height: 100, compression: 5 }, compress(greys, 8));
    expect((await pixelsOf(file)).filter((_, at) => at % 4 === 0).join()).to.equal(greys.join());
  });

  it('is read in old-style JPEG where that is one whole file', async () => {
    const jpeg = await everyday('dim-photo.jpg');
    const { width, height, frames } = await decode(jpeg);
    const file = tiff({ width, height, compression: 6, model: 6, samples: 3 }, await bytesOf(jpeg));
    expect(mostDifference(await pixelsOf(file), frames[0])).to.equal(0);
  });

  it('of any other kind is refused by name', async () => {
    const dot = { width: 1, height: 1 };
    const kinds = {
      'CMYK, uint8, JPEG': everyday('tiff-cmyk-jpeg.tif'),
      'RGB, uint8, Zstandard': fixture('quadrants-zstd.tif'),
      'RGB, uint8, Deflate, Planar': fixture('tiff/planar.tif'),
      'Lab, uint8, Deflate': fixture('tiff/lab.tif'),
      'YCbCr, uint8, Deflate': fixture('tiff/ycbcr.tif'),
      'BlackIsZero, uint12': tiff({ ...dot, bits: 12 }, [0, 0]),
      'BlackIsZero, float16': tiff({ ...dot, bits: 16, format: 3 }, [0, 0]),
      'BlackIsZero, uint8, OJPEG': tiff({ ...dot, compression: 6 }, [1, 2]),
      'BlackIsZero, uint8, JPEG Lossless': tiff(
        { ...dot, compression: 7 },
        [0xff, 0xd8, 0xff, 0xc3],
      ),
      'BlackIsZero, uint8, Compression 9': tiff({ ...dot, compression: 9 }, [0]),
    };
    for (const [kind, file] of Object.entries(kinds)) {
      await expectProblem(convertPlainly(await file), 'convert/tiff-variant', { kind });
    }
  });

  it('is refused if it is huge, or if its pixels run out', async () => {
    await expectProblem(decode(tiff({ width: 20_000, height: 20_000 })), 'convert/too-many-pixels');
    for (const compression of [1, 3, 4, 5, 8, 32773]) {
      const file = tiff({ width: 640, height: 640, bits: 1, compression }, randomBytes(60));
      await expectProblem(decode(file), 'convert/damaged', { format: 'TIFF' });
    }
  });

  it('with spoilt bytes gives a picture or a known problem, and never hangs', async () => {
    const random = seededRandom(1);
    for (const kind of KINDS) {
      const whole = await bytesOf(await fixture(`tiff/${kind}.tif`));
      for (let round = 0; round < 8; round++) {
        const bytes = whole.slice();
        for (let hit = 0; hit < 3; hit++)
          bytes[4 + Math.floor(random() * (bytes.length - 4))] ^= 0x15;
        const outcome = await decode(new Blob([bytes])).then(
          ({ format }) => format,
          ({ code }) => code,
        );
        expect(outcome).to.match(/^TIFF$|^convert\/(damaged|tiff-variant|too-many-pixels)$/);
      }
    }
  });
});
