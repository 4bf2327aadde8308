import { utf8 } from '../../../src/support/bytes.ts';
import { expect } from '../../support/expect.js';
import { randomBytes, seededRandom } from '../../support/random.js';
import { decode, openClip, readFrame, spell } from '../support/convert.js';
import { bytesOf } from '../support/files.js';
import { DISPOSAL, compress, control, extension, gif, image, plainGif } from '../support/gif.js';

const [BLACK, RED, GREEN, BLUE] = [0, 1, 2, 3];
const ROW = { width: 3, height: 1 };
const row = (...indices) => image({ ...ROW, indices });
const dot = (left, index) => image({ left, width: 1, height: 1, indices: [index] });
const framesOf = async (blocks, screen = ROW) =>
  (await decode(gif(screen, blocks))).frames.map(spell);

describe('GIF decoding', () => {
  it('clears only the area of a frame that asks for it, and only afterwards', async () => {
    const blocks = [
      row(RED, RED, RED),
      control({ disposal: DISPOSAL.clear }),
      dot(0, GREEN),
      dot(2, BLUE),
    ];
    expect(await framesOf(blocks)).to.deep.equal(['RRR', 'GRR', '_RB']);
  });

  it('restores transparency when every frame asks for the previous picture', async () => {
    const blocks = [0, 1, 2].flatMap((left) => [
      control({ disposal: DISPOSAL.restore }),
      dot(left, RED),
    ]);
    expect(await framesOf(blocks)).to.deep.equal(['R__', '_R_', '__R']);
  });

  it('leaves no streaks: transparent pixels show the frame before', async () => {
    const blocks = [
      row(RED, GREEN, BLUE),
      control({ transparent: BLACK }),
      row(BLACK, RED, BLACK),
      row(BLACK, RED, RED),
    ];
    expect(await framesOf(blocks)).to.deep.equal(['RGB', 'RRB', '.RR']);
  });

  for (const [name, label] of Object.entries({
    application: 0xff,
    comment: 0xfe,
    text: 0x01,
    unknown: 0x2a,
  })) {
    it(`keeps a frame's transparency and delay across two ${name} blocks`, async () => {
      const block = extension(label, utf8('NETSCAPE2.0'));
      const blocks = [
        control({ transparent: RED, delay: 70 }),
        block,
        block,
        row(RED, GREEN, RED),
        dot(0, BLUE),
      ];
      const { frames, delays } = await decode(gif(ROW, blocks));
      expect(frames.map(spell)).to.deep.equal(['_G_', 'BG_']);
      expect(delays[0]).to.equal(70);
    });
  }

  it('plays a delay that is absent, 0 or 10 ms at 100 ms, as browsers do', async () => {
    const timed = [0, 10, 20].flatMap((delay) => [control({ delay }), dot(0, RED)]);
    const { delays } = await openClip(gif(ROW, [dot(0, RED), ...timed]));
    expect(delays).to.deep.equal([100, 100, 100, 20]);
  });

  it('puts interlaced rows in order', async () => {
    const size = { width: 1, height: 8 };
    const indices = [RED, GREEN, BLUE, BLUE, BLACK, BLACK, BLACK, RED];
    expect(await framesOf([image({ ...size, interlaced: true, indices })], size)).to.deep.equal([
      'R.B.G.BR',
    ]);
  });

  it('uses a local palette of another size for its own frame only', async () => {
    const palette = Array.from({ length: 8 }, (_, index) => [255, 255, index < 4 ? 0 : 255]);
    const blocks = [image({ ...ROW, palette, codeSize: 3, indices: [1, 7, 1] }), dot(0, RED)];
    expect(await framesOf(blocks)).to.deep.equal(['YWY', 'RWY']);
  });

  it('expands noise and long runs, past a full code table', async () => {
    const size = { width: 200, height: 200 };
    const indices = randomBytes(40_000).map((byte, at) => (at < 5000 ? RED : byte & 3));
    const [frame] = await framesOf([image({ ...size, indices })], size);
    expect(frame).to.equal(Array.from(indices, (index) => '.RGB'[index]).join(''));
  });

  it('reaches any frame, in any order, as playing up to it would', async () => {
    const random = seededRandom(5);
    const pick = (count) => Math.floor(random() * count);
    const blocks = Array.from({ length: 60 }, () => [
      control({ disposal: 1 + pick(3), transparent: pick(2) ? pick(4) : undefined }),
      pick(2) ? row(pick(4), pick(4), pick(4)) : dot(pick(3), pick(4)),
    ]);
    const file = gif(ROW, blocks.flat());
    const chromium = new ImageDecoder({ data: await bytesOf(file), type: 'image/gif' });
    const reader = (await openClip(file)).reader();
    for (let turn = 0; turn < 100; turn++) {
      const frameIndex = pick(60);
      const { image: frame } = await chromium.decode({ frameIndex });
      const expected = new Uint8Array(12);
      await frame.copyTo(expected, { format: 'RGBA' });
      frame.close();
      expect(spell(await readFrame(reader, frameIndex)), `frame ${frameIndex}`).to.equal(
        spell(expected),
      );
    }
  });

  it('reads frames that lie across the pieces in which the file is read', async () => {
    const padding = extension(0xfe, new Uint8Array(3_000_000));
    const blocks = [
      row(RED, RED, RED),
      padding,
      padding,
      dot(1, GREEN),
      new Uint8Array(9),
      dot(2, BLUE),
    ];
    expect(await framesOf(blocks)).to.deep.equal(['RRR', 'RGR', 'RGB']);
  });

  describe('of damaged files', () => {
    it('gives the whole frames and a warning, or an error, wherever the file is cut', async () => {
      const file = plainGif([
        [RED, 100],
        [GREEN, 100],
        [BLUE, 100],
      ]);
      const outcomes = new Set();
      for (let length = 6; length < file.size; length++) {
        const clip = await decode(file.slice(0, length)).catch((error) => error);
        expect(clip.code ?? clip.warnings[0].code).to.match(/damaged|cut-short/);
        outcomes.add(
          clip.frames?.map((frame) => [...new Set(spell(frame))].join('')).join('') ?? 'error',
        );
      }
      expect([...outcomes]).to.deep.equal(['error', 'R', 'RG', 'RGB']);
    });

    it('shows the pixels that a frame has, and says that some are missing', async () => {
      const { frames, warnings } = await decode(
        gif(ROW, [image({ ...ROW, codes: compress([RED], 2) })]),
      );
      expect(frames.map(spell)).to.deep.equal(['R__']);
      expect(warnings.map(({ code }) => code)).to.deep.equal(['convert/missing-pixels']);
    });

    it('stops at a code that refers to itself', async () => {
      // Three bits each: clear, then the code that is not yet defined, over and over.
      const codes = [0b10_110_100, 0b0_110_110_1];
      expect(await framesOf([image({ ...ROW, codes })])).to.deep.equal(['___']);
    });

    it('passes over an image of no width', async () => {
      const empty = image({ width: 0, height: 1, interlaced: true, codes: [] });
      expect(await framesOf([empty, row(RED, GREEN, BLUE)])).to.deep.equal(['RGB']);
    });

    it('refuses a huge screen or frame without making room for it', async () => {
      const huge = { width: 65535, height: 65535 };
      await expect(openClip(gif(huge, []))).to.be.rejectedWith('too-many-pixels');
      await expect(openClip(gif(ROW, [image({ ...huge, codes: [] })]))).to.be.rejectedWith(
        'too-many-pixels',
      );
    });

    it('ends with frames or with advice, whichever bytes are changed', async () => {
      const size = { width: 16, height: 16 };
      const noise = image({ ...size, indices: randomBytes(256).map((byte) => byte & 3) });
      const sound = await bytesOf(gif(size, [control(), noise, control(), noise]));
      const random = seededRandom(1);
      for (let run = 0; run < 200; run++) {
        const bytes = sound.slice();
        for (let change = 0; change < 3; change++)
          bytes[10 + Math.floor(random() * (bytes.length - 10))] = random() * 256;
        const outcome = await decode(new Blob([bytes])).catch((error) => error);
        expect(
          outcome.frames?.length ?? outcome.code?.length,
          `run ${run}: ${outcome}`,
        ).to.be.above(0);
      }
    });
  });
});
