import { LIMITS } from '../../../src/convert/limits.ts';
import { expect, expectProblem } from '../../support/expect.js';
import {
  codesOf,
  convertPlainly,
  decode,
  levelsAt,
  quarters,
  sequence,
  spell,
} from '../support/convert.js';
import {
  animatedPng,
  animatedWebp,
  bigEndian,
  bmp,
  bytesOf,
  encoded,
  jpegWithOrientation,
  littleEndian,
  painted,
  plain,
  png,
  quadrants,
  raster,
} from '../support/files.js';
import { control, gif, image, plainGif } from '../support/gif.js';
import { webm } from '../support/webm.js';

// Browsers cannot write AVIF, so these two files hold the same test pictures ready made.
const fixture = async (name) =>
  (await fetch(new URL(`../fixtures/${name}`, import.meta.url))).blob();

const RGB = ['#f00', '#0f0', '#00f'];
const dot = (colour) => raster(8, 8, () => colour);
const svg = (attributes, prologue = '') =>
  new Blob([
    `${prologue}<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>
      <path d="M0 0h1v1H0z" fill="#f00"/><path d="M1 0h1v1H1z" style="fill: #0f0"/>
      <path d="M0 1h1v1H0z" fill="#00f"/><path d="M1 1h1v1H1z" fill="#fff"/>
    </svg>`,
  ]);

const STILLS = {
  PNG: () => encoded(quadrants()),
  JPEG: () => encoded(quadrants(), 'jpeg'),
  WebP: () => encoded(quadrants(), 'webp'),
  AVIF: () => fixture('quadrants.avif'),
  BMP: () => bmp(quadrants()),
  SVG: () => svg('width="64" height="64" viewBox="0 0 2 2"'),
};

/** Each is red, green and blue for 200 ms. */
const ANIMATIONS = {
  GIF: () => plainGif([1, 2, 3].map((index) => [index, 200])),
  PNG: () => animatedPng([dot([255, 0, 0]), dot([0, 255, 0]), dot([0, 0, 255])], 200),
  WebP: () =>
    animatedWebp(
      RGB.map((colour) => plain(colour)),
      200,
    ),
  AVIF: () => fixture('red-green-blue.avif'),
  video: () =>
    webm(
      RGB.map((colour) => plain(colour)),
      { delay: 200 },
    ),
};

describe('source formats', () => {
  for (const [format, make] of Object.entries(STILLS)) {
    it(`reads ${format} by its bytes, whatever its name and type say`, async () => {
      const file = new File([await make()], 'wrong.gif', { type: 'image/gif' });
      const { info, picture } = await convertPlainly(file);
      expect(info).to.deep.equal({
        format,
        width: 64,
        height: 64,
        frameCount: 1,
        duration: 0,
        warnings: [],
      });
      expect(quarters(picture)).to.equal('RGBW');
    });

    it(`names a damaged ${format}`, async () => {
      const converting = convertPlainly((await make()).slice(0, 50));
      if (format === 'SVG') await expectProblem(converting, 'convert/svg-undrawable');
      else await expectProblem(converting, 'convert/damaged', { format });
    });
  }

  for (const [format, make] of Object.entries(ANIMATIONS)) {
    it(`plays animated ${format} for as long as its source`, async () => {
      const { info, picture, warnings } = await convertPlainly(await make());
      expect(info.format).to.equal(format);
      expect(info.duration).to.be.closeTo(0.6, 0.001);
      expect(sequence(picture)).to.equal('RRGGBB');
      expect(warnings).to.deep.equal([]);
    });
  }

  for (const format of ['GIF', 'PNG', 'WebP', 'AVIF']) {
    it(`keeps the good frames of animated ${format} that is cut short, and warns`, async () => {
      const file = await ANIMATIONS[format]();
      const { picture, warnings } = await convertPlainly(
        file.slice(0, format === 'PNG' ? -24 : -6),
      );
      expect(sequence(picture)).to.equal('RRGG');
      expect(warnings).to.deep.equal([{ code: 'convert/cut-short', facts: { frames: 2 } }]);
    });
  }

  for (const format of ['PNG', 'WebP', 'AVIF']) {
    it(`warns or refuses wherever animated ${format} is cut`, async () => {
      const file = await ANIMATIONS[format]();
      for (let length = 16; length < file.size - 12; length += 13) {
        const clip = await decode(file.slice(0, length)).catch((error) => error);
        expect(clip.code ?? codesOf(clip)[0], `${length} bytes`).to.match(/damaged|cut-short/);
        const colours = (clip.frames ?? []).map((frame) => spell(frame).at(-1)).join('');
        expect(colours, `${length} bytes`).to.match(/^(R|RG)?$/);
      }
    });
  }

  it('reads exact pixels where the browser adds noise against fingerprinting', async () => {
    const { prototype } = OffscreenCanvasRenderingContext2D;
    const { getImageData } = prototype;
    prototype.getImageData = function (...area) {
      const image = getImageData.apply(this, area);
      image.data.set(image.data.map((value, at) => value ^ Number(at % 7 === 0)));
      return image;
    };
    const source = raster(16, 16, (x, y) => [16 * x, 16 * y, 31]);
    const { frames } = await decode(png(source)).finally(
      () => (prototype.getImageData = getImageData),
    );
    expect(frames[0]).to.deep.equal(source.data);
  });

  it('turns a JPEG upright by its EXIF orientation', async () => {
    const expected = ['RGBW', 'GRWB', 'WBGR', 'BWRG', 'RBGW', 'BRWG', 'WGBR', 'GWRB'];
    for (const [index, colours] of expected.entries()) {
      const { info, picture } = await convertPlainly(
        await jpegWithOrientation(quadrants(64, 32), index + 1),
      );
      expect([quarters(picture), info.width]).to.deep.equal([colours, index < 4 ? 64 : 32]);
    }
  });

  it('shows the background through transparency, mixing in linear light', async () => {
    const file = png(raster(110, 110, (x) => [255, 0, 0, x < 55 ? 0 : 146]));
    const { picture } = await convertPlainly(file, { background: '#0000ff' });
    expect(levelsAt(picture, 0.25, 0.5)).to.deep.equal([0, 0, 7]);
    expect(levelsAt(picture, 0.75, 0.5)).to.deep.equal([4, 0, 3]);
  });

  it('reads an SVG with no size, after the prologue that editors write', async () => {
    const prologue =
      '\ufeff<?xml version="1.0"?>\n<!-- <b> -->\n<!DOCTYPE svg [<!ENTITY a "b">]>\n';
    const { picture } = await convertPlainly(svg('viewBox="0 0 2 2"', prologue));
    expect(quarters(picture)).to.equal('RGBW');
    expect(levelsAt(picture, 0.01, 0.25)).to.deep.equal([7, 0, 0]);
  });

  it('reads an SVG in the encoding that it declares or marks', async () => {
    const markup = (encoding) =>
      svg('viewBox="0 0 2 2" id="Größe"', `<?xml version="1.0" encoding="${encoding}"?>`).text();
    const codes = async (encoding) =>
      Array.from(await markup(encoding), (each) => each.charCodeAt(0));
    const files = [
      Uint8Array.from(await codes('iso-8859-1')),
      Uint16Array.of(0xfeff, ...(await codes('UTF-16'))),
      `\ufeff${await markup('utf-8')}`,
      `\r\n${await markup('utf-8')}`,
      await markup('utf-16'),
    ];
    for (const file of files) {
      expect(quarters((await convertPlainly(new Blob([file]))).picture)).to.equal('RGBW');
    }
  });

  it('uses the fallback for HTML in an SVG, where the browser withholds its pixels, and warns', async () => {
    const file = new Blob([
      `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><switch>
        <foreignObject width="9" height="9"><p xmlns="http://www.w3.org/1999/xhtml"/></foreignObject>
        <rect width="9" height="9" fill="#0f0"/>
      </switch></svg>`,
    ]);
    const { prototype } = OffscreenCanvasRenderingContext2D;
    const { getImageData } = prototype;
    prototype.getImageData = () => {
      prototype.getImageData = getImageData;
      throw new DOMException('The canvas is tainted.', 'SecurityError');
    };
    const conversion = await convertPlainly(file);
    expect(sequence(conversion.picture)).to.equal('G');
    expect(codesOf(conversion)).to.deep.equal(['convert/svg-html-left-out']);
  });

  it('finds the length of a recording that does not state it', async () => {
    const canvases = RGB.flatMap((colour) => new Array(5).fill(plain(colour)));
    const { info, picture } = await convertPlainly(
      await webm(canvases, { delay: 40, duration: null }),
    );
    expect(info.duration).to.be.closeTo(0.6, 0.05);
    expect(sequence(picture)).to.match(/^R+G+B+$/);
  });

  it('reduces a large photo, with no seams between the tiles it is read in', async () => {
    const photo = painted(4301, 701, (context) => context.drawImage(quadrants(), 0, 0, 4301, 701));
    const { info, picture } = await convertPlainly(
      await encoded(photo, 'jpeg'),
      { fit: 'stretch' },
      { id: 'cylinder' },
    );
    expect(info).to.include({ width: 4301, height: 701 });
    expect(quarters(picture, 65535)).to.equal('RGBW');
    const blues = picture.frames[0].filter((_, at) => at % 3 === 2).subarray(-100 * 20);
    expect(Math.min(...blues)).to.be.above(64_000);
  });
});

describe('files that cannot be converted', () => {
  const refusal = (...parts) => convertPlainly(new Blob(parts)).then(expect.fail, (error) => error);

  it('names a format that nothing here reads', async () => {
    await expectProblem(convertPlainly(new Blob(['8BPS\0\x01'])), 'convert/unsupported', {
      format: 'Photoshop',
    });
  });

  it('says that a file is empty, not a picture, or an unplayable video', async () => {
    expect((await refusal()).code).to.equal('convert/empty');
    expect((await refusal('<html><svg></svg></html>')).code).to.equal('convert/not-a-picture');
    expect((await refusal('\0\0\0\x14ftypisom\0\0\0\0isom')).code).to.equal('video/damaged');
  });

  it('refuses too many pixels from the header alone', async () => {
    const huge = { width: 16_000, height: 15_000 };
    const sides = (bytes, order, less = 0) =>
      [huge.width, huge.height].flatMap((side) => order(side - less, bytes));
    const avif = await bytesOf(await fixture('quadrants.avif'));
    avif.set(sides(4, bigEndian), String.fromCharCode(...avif).indexOf('ispe') + 8);
    const jpegSize = [...bigEndian(huge.height, 2), ...bigEndian(huge.width, 2)];
    for (const parts of [
      [png(dot([0, 0, 0]), huge)],
      [bmp(quadrants(), huge)],
      [avif],
      [Uint8Array.of(0xff, 0xd8, 0xff, 0xe1, 0, 2, 0xff, 0xc2, 0, 17, 8, ...jpegSize)],
      ['RIFF....WEBPVP8X....\0...', Uint8Array.from(sides(3, littleEndian, 1)), '..'],
      ['RIFF....WEBPVP8 ..........', Uint8Array.from(sides(2, littleEndian))],
      [
        'RIFF....WEBPVP8L.....',
        Uint8Array.from(littleEndian(huge.width - 1 + ((huge.height - 1) << 14))),
      ],
    ]) {
      await expectProblem(convertPlainly(new Blob(parts)), 'convert/too-many-pixels', huge);
    }
  });

  it('refuses too many frames, and too long a video', async () => {
    const size = { width: 1, height: 1 };
    const frame = new Uint8Array([...control(), ...image({ ...size, indices: [1] })]);
    const frames = new Array(LIMITS.sourceFrames + 1).fill(frame);
    expect((await refusal(gif(size, frames))).code).to.equal('convert/too-many-frames');
    const film = await webm([plain('#f00')], { delay: 40, duration: 5_400_000 });
    expect((await refusal(film)).facts).to.deep.equal({ seconds: 5400, limitSeconds: 600 });
  });
});
