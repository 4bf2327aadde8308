import { VideoSample } from 'mediabunny';
import { completeColourSpace } from '../../../src/convert/decode/video/colour-space.ts';
import { FrameCache } from '../../../src/convert/decode/video/frame-cache.ts';
import { reducedSize } from '../../../src/convert/decode/video/reduced-size.ts';
import { createSampleReader } from '../../../src/convert/decode/video/sample-reader.ts';
import { asPlainVideo } from '../../../src/convert/decode/video/track-colours.ts';
import { openSource } from '../../../src/convert/open-source.ts';
import { expect, expectProblem } from '../../support/expect.js';
import {
  RD56C,
  codesOf,
  convertPlainly,
  edit,
  nameOf,
  openClip,
  readFrame,
  sequence,
  spell,
} from '../support/convert.js';
import { everyday } from '../support/everyday.js';
import { encodeFrames, mp4 } from '../support/video.js';
import {
  DISC,
  SCENE,
  expectClose,
  expectScene,
  firstFrame,
  withProperty,
} from '../support/video-frames.js';

describe('everyday videos', () => {
  for (const [name, most] of [
    ['sdr-709.mp4', 4],
    ['anamorphic.mp4', 4],
    ['hdr-hlg.webm', 18],
  ]) {
    it(`${name} has the shape and the colours of its scene`, async () => {
      const frame = await firstFrame(name);
      expect([...frame.size, frame.shape]).to.deep.equal([240, 240, 1]);
      expectScene(frame, most);
    });
  }

  it('hdr-hlg.webm keeps its light where a graphics card keeps the planes to itself', async () => {
    const read = () => firstFrame('hdr-hlg.webm');
    expectScene(await withProperty(VideoFrame.prototype, 'format', { get: () => null }, read), 18);
  });

  it('rotated-h264.mp4 is upright', async () => {
    const { pixelAt, size, shape } = await firstFrame('rotated-h264.mp4');
    expect([...size, shape]).to.deep.equal([240, 320, 0.75]);
    expectClose(pixelAt(0.5, 0.9), SCENE.grass, 4);
    expectClose(pixelAt(0.78, 0.21), SCENE.sun, 4);
  });

  it('alpha-vp9.webm is transparent around its ball', async () => {
    const { pixelAt } = await firstFrame('alpha-vp9.webm');
    expect(pixelAt(0.5, 0.8)[3]).to.equal(0);
    expectClose(pixelAt(0.5, 0.2), [255, 128, 0, 255], 6);
  });

  /** For how many of the display's frames each picture stays. */
  async function runsOf(name) {
    const { frames } = (await convertPlainly(await everyday(name))).picture;
    const runs = [];
    frames.forEach((frame, at) => {
      if (frame.join() === frames[at - 1]?.join()) runs[runs.length - 1]++;
      else runs.push(1);
    });
    return runs;
  }

  it('vfr.mp4 shows each frame for its own time', async () => {
    // It has frames of 1 s, 0.2 s and 0.8 s, and two more that are too short to be shown.
    expectClose(await runsOf('vfr.mp4'), [10, 2, 8], 1);
  });

  it('no-duration.webm plays to its end', async () => {
    expect(await runsOf('no-duration.webm')).to.deep.equal(new Array(10).fill(1));
  });

  it('names the codec where the browser lacks it', async () => {
    const refusal = async (name, code, facts) =>
      expectProblem(convertPlainly(await everyday(name)), `video/unsupported-${code}`, facts);
    await refusal('prores.mov', 'codec', { codec: 'ProRes' });
    await refusal('camera-mjpeg.avi', 'container', { container: 'AVI', codec: 'Motion JPEG' });
    if ((await VideoDecoder.isConfigSupported({ codec: 'hvc1.1.6.L60.90' })).supported) {
      expectClose((await firstFrame('iphone-hevc.mov')).pixelAt(0.5, 0.9), SCENE.grass, 6);
    } else await refusal('iphone-hevc.mov', 'codec', { codec: 'HEVC (H.265)' });
  });
});

describe('a video’s frames', () => {
  const COLOURS = ['#f00', '#0f0', '#00f', '#ff0', '#0ff'];
  const IN_ORDER = 'RGBYC'.repeat(8);
  function paint(context, index) {
    context.fillStyle = COLOURS[index % 5];
    context.fillRect(0, 0, 64, 48);
  }
  let encoded, file;
  before(async () => {
    const format = { width: 64, height: 48, count: 40, keyEvery: 10, bitrate: 500_000 };
    encoded = await encodeFrames(format, paint);
    file = await mp4(encoded, { rate: 10 });
  });

  /** Counts what is decoded on this thread during `work`. */
  async function decodesDuring(work) {
    const { decode } = VideoDecoder.prototype;
    let count = 0;
    VideoDecoder.prototype.decode = function (chunk) {
      count++;
      decode.call(this, chunk);
    };
    await work().finally(() => (VideoDecoder.prototype.decode = decode));
    return count;
  }

  async function coloursAt(clip, frames) {
    const reader = clip.reader(DISC, 1);
    let colours = '';
    for (const frame of frames) colours += nameOf(await readFrame(reader, 3 * frame + 1));
    reader.close();
    return colours;
  }

  it('are each decoded once, however often the clip is read', async () => {
    const clip = await openClip(file);
    const readAll = async () =>
      expect(await coloursAt(clip, encoded.packets.keys())).to.equal(IN_ORDER);
    expect([await decodesDuring(readAll), await decodesDuring(readAll)]).to.deep.equal([40, 0]);
    clip.close();
  });

  it('are found far ahead and further back, by way of key frames', async () => {
    const clip = await openClip(await mp4(encoded, { rate: 10, repeats: 20 }));
    const jump = async () => expect(await coloursAt(clip, [1, 798, 22])).to.equal('GYB');
    expect(await decodesDuring(jump)).to.be.below(100);
    clip.close();
  });

  it('are used as far as a broken download goes', async () => {
    const lost = encoded.packets.slice(25).reduce((sum, { data }) => sum + data.length, 0);
    const conversion = await convertPlainly(file.slice(0, -lost + 1));
    expect(sequence(conversion.picture)).to.equal(IN_ORDER.slice(0, 25));
    expect(codesOf(conversion)).to.deep.equal(['video/cut-short']);
  });

  it('go on after a damaged stretch, with a warning', async () => {
    const spoilt = encoded.packets[20].clone({ data: new Uint8Array(40).fill(0x82) });
    const packets = encoded.packets.with(22, spoilt.clone({ type: 'delta' }));
    const conversion = await convertPlainly(await mp4({ ...encoded, packets }, { rate: 10 }));
    expect(sequence(conversion.picture)).to.match(/^(RGBYC){3}.{15}(RGBYC){2}$/);
    expect(codesOf(conversion)).to.deep.equal(['video/damaged-frames']);
  });

  it('go on whenever the browser takes an idle decoder away', async () => {
    // One key frame, and more frames than are decoded ahead.
    const format = { width: 64, height: 48, count: 200, keyEvery: 200, bitrate: 500_000 };
    const clip = await openClip(await mp4(await encodeFrames(format, paint), { rate: 10 }));
    const decoders = [];
    class Reclaimable extends VideoDecoder {
      constructor(init) {
        super(init);
        decoders.push(() => {
          if (this.state === 'closed') return;
          this.close();
          init.error(new DOMException('Codec reclaimed.', 'QuotaExceededError'));
        });
      }
    }
    let colours = '';
    await withProperty(globalThis, 'VideoDecoder', { value: Reclaimable }, async () => {
      const reader = clip.reader(DISC, 1);
      for (let frame = 0; frame < format.count; frame++) {
        if ([5, 60, 115].includes(frame)) decoders.at(-1)();
        colours += nameOf(await readFrame(reader, 3 * frame + 1));
      }
      reader.close();
    });
    clip.close();
    expect([colours, [...clip.warnings], decoders.length]).to.eql(['RGBYC'.repeat(40), [], 4]);
  });

  it('serve as source frames again after a change of colour, but not of framing', async () => {
    const opened = await openSource(file);
    const framesFor = async (changes) =>
      (await opened.convert(edit({ trimEnd: 0.1, ...changes }), RD56C, { withSourceFrames: true }))
        .sourceFrames;
    const first = await framesFor({});
    expect(await framesFor({ contrast: 0.5 })).to.equal(first);
    expect((await framesFor({ fit: 'fit' }))[0].data[3]).to.equal(0);
    opened.close();
  });

  it('are reduced to twice what the display needs at the zoom', () => {
    const uhd = { width: 3840, height: 2160 };
    const heights = [0.5, 1, 1.5, 8].map((zoom) => reducedSize(uhd, uhd, DISC, zoom).height);
    expect(heights).to.deep.equal([240, 240, 540, 2160]);
  });

  it('stay cached from the start of a clip that does not fit, until another part is wanted', () => {
    const cache = new FrameCache(12);
    const raster = { width: 1, height: 1, data: new Uint8ClampedArray(4) };
    const hits = (pass, times) =>
      times.filter((time) => cache.get(time, 1, pass) ?? cache.offer(time, raster, pass));
    const passes = [hits(0, [0, 1, 2, 3]), hits(1, [0, 1, 2, 3]), hits(2, [7, 8]), hits(3, [7, 8])];
    expect(passes).to.deep.equal([[], [0, 1, 2], [], [7, 8]]);
  });
});

describe('a decoded frame', () => {
  /** `planes` are lists of values, which are packed one after the other. */
  function read(format, [width, height], planes, { colours, recoded, size, ...orientation } = {}) {
    const data = (format.includes('P1') ? Uint16Array : Uint8Array).from(planes.flat());
    const colourSpace = completeColourSpace(colours ?? {}, { codec: 'avc', height });
    const layout = { format, codedWidth: width, codedHeight: height };
    const frame = new VideoFrame(data, {
      ...layout,
      timestamp: 0,
      colorSpace: { ...asPlainVideo(colourSpace), ...recoded },
    });
    const sample = new VideoSample(frame, orientation);
    const reading = createSampleReader(colourSpace, size ?? { width, height })(sample);
    return reading.then(({ data }) => data).finally(() => sample.close());
  }
  const dot = (format, yuv, colours) => read(format, [1, 1], yuv, { colours });

  it('gets its colours by its matrix, range, depth and layout', async () => {
    const orange = [255, 128, 0, 255];
    expectClose(await dot('I420', [146, 53, 193]), orange, 2);
    expectClose(await dot('NV12', [146, 53, 193]), orange, 2);
    expectClose(await dot('I422', [141, 59, 189], { matrix: 'bt709' }), orange, 2);
    expectClose(await dot('I444', [151, 43, 202], { fullRange: true }), orange, 2);
    expectClose(await dot('I420P10', [592, 225, 754], { matrix: 'bt2020-ncl' }), orange, 2);
    expectClose(await dot('I420A', [146, 53, 193, 90]), [255, 128, 0, 90], 2);
    expect(completeColourSpace({}, { codec: 'avc', height: 720 }).matrix).to.equal('bt709');
  });

  it('is read in the range that its decoder gives it, as Safari’s does, not the track’s', async () => {
    const coding = { colours: { fullRange: false }, recoded: { fullRange: true } };
    const greys = await read('NV12', [2, 1], [10, 245, 128, 128], coding);
    expectClose(greys, [10, 10, 10, 255, 245, 245, 245, 255], 1);
  });

  it('shows the white of HDR as nearly white, and keeps its highlights apart', async () => {
    const hdr = (transfer) => ({ transfer, primaries: 'bt2020' });
    const grey = async (transfer, signal) =>
      (await dot('I420P10', [Math.round(64 + 876 * signal), 512, 512], hdr(transfer)))[1];
    // The signals of a grey card, of white and of a lamp, by ITU-R BT.2408.
    const hlg = [await grey('hlg', 0.38), await grey('hlg', 0.75), await grey('hlg', 1)];
    const pq = [await grey('pq', 0.38), await grey('pq', 0.58), await grey('pq', 0.75)];
    for (const tones of [hlg, pq]) expectClose(tones, [108, 244, 254], 3);
    // As where a graphics card keeps its planes to itself.
    expectClose(await dot('RGBX', [191, 191, 191, 255], hdr('hlg')), [244, 244, 244], 3);
  });

  it('is turned and flipped as the file says', async () => {
    const [y, u, v] = [
      [81, 145, 41, 235, 16, 210],
      [90, 54, 240, 128, 128, 16],
      [240, 34, 110, 128, 128, 146],
    ];
    const shown = async (rotation, flip) => {
      const size = rotation % 180 ? { width: 2, height: 3 } : { width: 3, height: 2 };
      return spell(await read('I444', [3, 2], [y, u, v], { rotation, flip, size }));
    };
    const turns = await Promise.all([0, 90, 180, 270].map((rotation) => shown(rotation, false)));
    expect(turns).to.deep.equal(['RGBW.Y', 'WR.GYB', 'Y.WBGR', 'BYG.RW']);
    expect(await shown(90, true)).to.equal('RWG.BY');
  });

  it('may differ from the one before in size, format and range', async () => {
    const colours = completeColourSpace({}, { codec: 'avc', height: 2 });
    const readSample = createSampleReader(colours, { width: 5, height: 1 });
    for (const [format, codedWidth, codedHeight, yuv, fullRange, wanted] of [
      ['I444', 10, 4, [81, 90, 240], false, [255, 0, 0]],
      ['I444', 333, 207, [145, 54, 34], false, [0, 255, 0]],
      ['I444P10', 333, 207, [164, 960, 440], false, [0, 0, 255]],
      ['I444P10', 333, 207, [64, 512, 512], true, [16, 16, 16]],
    ]) {
      const values = yuv.flatMap((value) => new Array(codedWidth * codedHeight).fill(value));
      const data = (format === 'I444' ? Uint8Array : Uint16Array).from(values);
      const colorSpace = { ...asPlainVideo(colours), fullRange };
      const init = { format, codedWidth, codedHeight, colorSpace, timestamp: 0 };
      const sample = new VideoSample(new VideoFrame(data, init));
      expectClose((await readSample(sample)).data.subarray(-4), [...wanted, 255], 2);
      sample.close();
    }
  });

  it('keeps the light of thin lines as it is reduced', async () => {
    const size = { width: 1, height: 1 };
    const [grey] = await read('I420', [2, 2], [235, 16, 235, 16, 128, 128], { size });
    expect(grey).to.be.closeTo(188, 8);
  });
});
