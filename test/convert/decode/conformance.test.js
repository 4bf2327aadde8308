import { sameBytes } from '../../../src/support/bytes.ts';
import { expect, expectSameBytes } from '../../support/expect.js';
import { listSharedFolder, needsSharedData, readSharedFile } from '../../support/shared-data.js';
import { codesOf, convertPlainly, decode } from '../support/convert.js';

const read = (path) => readSharedFile(`conformance/${path}`);
const list = async (folder, ending) =>
  (await listSharedFolder(`conformance/${folder}`)).filter((name) => name.endsWith(ending));

/** The suite joins images that have no delay into one frame. Chromium shows each for 100 ms. */
const TIMED_AS_IN_CHROMIUM = [
  'animation-multi-image-explicit-zero-delay',
  'animation-multi-image',
  'dispose-restore-previous',
  'high-color',
  'images-combine',
  'images-overlap',
];

const CLEAR = [0, 0, 0, 0];
const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const BLUE = [0, 0, 255, 255];
const DARK_BLUE = [0, 0, 128, 255];
const GREY = [128, 128, 128, 255];

const APNG_DELAYS = {
  delay: [500, 1000, 500, 1000],
  delay_round: [500, 1000],
  delay_short_max: [500, 1000],
  delay_zero_denom: [500, 1000],
  delay_zero_numer: [100, 100, 500, 1000],
};

/** The last frame's corner, and its middle if that differs. All other cases end green. */
const APNG_ENDINGS = {
  ...Object.fromEntries(Object.keys(APNG_DELAYS).map((name) => [name, [[255, 255, 0, 255]]])),
  blend_op_source_near_transparent: [[0, 255, 0, 2]],
  blend_op_source_transparent: [CLEAR],
  dispose_op_background: [CLEAR],
  dispose_op_background_before_region: [CLEAR],
  dispose_op_background_p_mode: [RED],
  dispose_op_background_region: [BLUE, CLEAR],
  dispose_op_previous_first: [CLEAR],
  dispose_op_previous_frame: [RED, GREEN],
  mode_16bit: [DARK_BLUE],
  mode_grayscale: [GREY, [255, 255, 255, 255]],
  mode_grayscale_alpha: [GREY],
  mode_palette_1bit_alpha: [DARK_BLUE],
  num_plays: [BLUE],
  num_plays_1: [BLUE],
};

async function gifCase(name) {
  const text = new TextDecoder().decode(await read(`pygif/${name}.conf`));
  const values = (key) =>
    [...text.matchAll(new RegExp(`^${key} = (.*)`, 'gm'))].map(([, value]) => value);
  return {
    bytes: await read(`pygif/${values('input')[0]}`),
    pictures: await Promise.all(values('pixels').map((file) => read(`pygif/${file}`))),
    delays: values('delay').map((centiseconds) => 10 * centiseconds),
  };
}

/** The colour of a transparent pixel means nothing. */
const visible = (rgba) => rgba.map((value, at) => (rgba[at | 3] ? value : 0));

async function delaysInChromium(data) {
  const decoder = new ImageDecoder({ data, type: 'image/gif' });
  await decoder.tracks.ready;
  const delays = [];
  while (delays.length < decoder.tracks.selectedTrack.frameCount) {
    const { image } = await decoder.decode({ frameIndex: delays.length });
    // ImageDecoder reports a delay of 0 as it is stored. On a page, Chromium plays it at 100 ms.
    delays.push(image.duration / 1000 || 100);
    image.close();
  }
  return delays;
}

describe('the conformance suites', () => {
  before(async function () {
    await needsSharedData(this);
  });

  it('pygif: every expected picture matches, and the rest give a picture or advice', async () => {
    const names = (await list('pygif', '.conf')).map((name) => name.replace('.conf', ''));
    let compared = 0;
    for (const name of names.filter((each) => !TIMED_AS_IN_CHROMIUM.includes(each))) {
      const { bytes, pictures, delays } = await gifCase(name);
      const clip = await decode(new Blob([bytes])).catch((error) => error);
      if (pictures.length === 0) {
        expect(clip.frames?.length ?? clip.code?.length, name).to.be.above(0);
        continue;
      }
      expect(clip.frames, name).to.have.length(pictures.length);
      const matches = pictures.map((picture, at) => sameBytes(clip.frames[at], visible(picture)));
      expect(matches, name).to.not.include(false);
      if (delays.length > 1) expect(clip.delays, name).to.deep.equal(delays);
      expect(codesOf(clip), name).to.not.include('convert/cut-short');
      compared++;
    }
    expect(compared + TIMED_AS_IN_CHROMIUM.length).to.equal(75);
  });

  for (const name of TIMED_AS_IN_CHROMIUM) {
    it(`pygif ${name}: has the expected pictures in order, timed as in Chromium`, async () => {
      const { bytes, pictures } = await gifCase(name);
      const { frames, delays } = await decode(new Blob([bytes]));
      expect(delays).to.deep.equal(await delaysInChromium(bytes));
      const shown = frames.map((frame) => frame.join());
      const places = pictures.map((picture) => shown.indexOf(visible(picture).join()));
      expect(places).to.not.include(-1);
      expect(places).to.deep.equal(places.toSorted((a, b) => a - b));
      expectSameBytes(frames.at(-1), visible(pictures.at(-1)));
    });
  }

  it('APNG: every case ends on its expected colours, and keeps its delays', async () => {
    for (const file of await list('apng', '.png')) {
      const name = file.replace('.png', '');
      const { frames, width, height, delays, warnings } = await decode(
        new Blob([await read(`apng/${file}`)]),
      );
      const colourAt = (pixel) => [...frames.at(-1).subarray(4 * pixel, 4 * pixel + 4)];
      const [corner, middle = corner] = APNG_ENDINGS[name] ?? [GREEN];
      expect([colourAt(0), colourAt((height / 2) * width + width / 2)], name).to.deep.equal([
        corner,
        middle,
      ]);
      if (name in APNG_DELAYS) expect(delays, name).to.deep.equal(APNG_DELAYS[name]);
      expect(warnings, name).to.deep.equal([]);
    }
  });

  it('EXIF: every orientation comes out as the upright one does', async () => {
    const convertCase = async (name) =>
      convertPlainly(new Blob([await read(`exif-orientation/${name}`)]));
    const [upright] = (await convertCase('Landscape_1.jpg')).picture.frames;
    for (const name of await list('exif-orientation', '.jpg')) {
      const { picture, info } = await convertCase(name);
      const difference = picture.frames[0].reduce(
        (sum, level, at) => sum + Math.abs(level - upright[at]),
        0,
      );
      expect(info, name).to.include({ width: 1800, height: 1200 });
      // Each picture has its own number written in the middle.
      expect(difference / upright.length, name).to.be.below(0.1);
    }
  });
});
