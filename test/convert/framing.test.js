import { expect } from '../support/expect.js';
import { codesOf, convertPlainly, levelsAt, nameOf, quarters } from './support/convert.js';
import { encoded, plain, png, quadrants, raster } from './support/files.js';

const framed = async (source, changes) => (await convertPlainly(source, changes)).picture;
const colourAt = (picture, across, down) => nameOf(levelsAt(picture, across, down), 7);

describe('Framing a picture', () => {
  it('turns it clockwise, by right angles and in between', async () => {
    const source = await encoded(quadrants());
    expect(quarters(await framed(source))).to.equal('RGBW');
    expect(quarters(await framed(source, { rotation: 90 }))).to.equal('BRWG');
    expect(quarters(await framed(source, { rotation: -180 }))).to.equal('WBGR');
    const slanted = await framed(source, { rotation: 45 });
    expect([colourAt(slanted, 0.5, 0.2), colourAt(slanted, 0.8, 0.5)]).to.deep.equal(['R', 'G']);
  });

  it('mirrors it before turning, and still pans the way that it is dragged', async () => {
    const source = await encoded(quadrants());
    expect(quarters(await framed(source, { mirror: true }))).to.equal('GRWB');
    expect(quarters(await framed(source, { mirror: true, rotation: 90 }))).to.equal('WGBR');
    expect(quarters(await framed(source, { mirror: true, zoom: 2, panX: 0.25 }))).to.equal('GGWW');
  });

  it('pans and zooms', async () => {
    const source = await encoded(quadrants());
    expect(quarters(await framed(source, { zoom: 2, panX: 0.25, panY: 0.25 }))).to.equal('RRRR');
    expect(quarters(await framed(source, { zoom: 2, panX: -0.25 }))).to.equal('GGWW');
  });

  it('fills by cropping, fits inside the circle, or stretches', async () => {
    const isEnd = (x) => x < 20 || x >= 60;
    const wide = png(raster(80, 20, (x) => (isEnd(x) ? [255, 0, 0] : [0, 255, 0])));
    const look = async (fit) => {
      const picture = await framed(wide, { fit, background: '#0000ff' });
      return (
        colourAt(picture, 0.1, 0.5) + colourAt(picture, 0.5, 0.5) + colourAt(picture, 0.5, 0.1)
      );
    };
    expect(await look('fill')).to.equal('GGG');
    expect(await look('fit')).to.equal('RGB');
    expect(await look('stretch')).to.equal('RGG');
  });

  it('keeps pixel art hard, and smooths otherwise', async () => {
    const source = await encoded(quadrants(2, 2));
    const levelsOf = async (scaling) => new Set((await framed(source, { scaling })).frames[0]);
    expect(await levelsOf('pixel-art')).to.have.all.keys(0, 7);
    expect((await levelsOf('smooth')).size).to.equal(8);
  });

  it('shrinks in linear light, so that fine lines keep their brightness', async () => {
    const lines = png(raster(770, 770, (x) => new Array(3).fill(x % 7 < 4 ? 255 : 0)));
    expect(new Set((await framed(lines)).frames[0])).to.have.all.keys(4);
  });

  it('replaces a plain backdrop, but not its colour inside the picture', async () => {
    const isRing = (x, y) => Math.abs(Math.hypot(x - 55, y - 55) - 25) < 8;
    const ring = png(raster(110, 110, (x, y) => (isRing(x, y) ? [255, 0, 0] : [250, 250, 250])));
    const picture = await framed(ring, { replaceBackdrop: true });
    expect([0.05, 0.27, 0.5].map((down) => colourAt(picture, 0.5, down)).join('')).to.equal('.RW');
  });
});

describe('Clip art on a transparent ground', () => {
  const art = (colour, ground = [0, 0, 0, 0]) =>
    png(raster(90, 90, (x) => (x < 30 ? colour : ground)));
  const warningsFor = async (source, changes) => codesOf(await convertPlainly(source, changes));

  it('gets a warning where it would vanish into the background', async () => {
    expect(await warningsFor(art([10, 10, 10]))).to.deep.equal(['convert/lost-in-background']);
    expect(await warningsFor(art([250, 0, 0]), { background: '#ff0000' })).to.have.length(1);
  });

  it('gets none where it shows, or where the dark is the picture’s own', async () => {
    expect(await warningsFor(art([10, 10, 10]), { background: '#ffffff' })).to.deep.equal([]);
    expect(await warningsFor(art([0, 0, 250]), { background: '#ff0000' })).to.deep.equal([]);
    expect(await warningsFor(art([255, 255, 255], [0, 0, 0]))).to.deep.equal([]);
  });
});

describe('Adjusting colours', () => {
  const middleOf = async (colour, changes) =>
    levelsAt(await framed(await encoded(plain(colour)), changes), 0.5, 0.5);

  it('takes the level nearest in light', async () => {
    expect(await middleOf('#6a92c6')).to.deep.equal([1, 2, 4]);
  });

  it('doubles the light at half of full brightness, and leaves black black', async () => {
    expect(await middleOf('#006a92', { brightness: 0.5 })).to.deep.equal([0, 2, 4]);
  });

  it('pushes tones apart with contrast', async () => {
    expect(await middleOf('#60c6ff', { contrast: 1 })).to.deep.equal([0, 6, 7]);
  });

  it('inverts', async () => {
    expect(await middleOf('#ff6d00', { invert: true })).to.deep.equal([0, 2, 7]);
  });

  it('exposes by stops, and keeps the hue of what is then too bright', async () => {
    expect(await middleOf('#00354c', { exposure: 3 })).to.deep.equal([0, 2, 4]);
    expect(await middleOf('#92006a', { exposure: 6 })).to.deep.equal([7, 0, 4]);
  });

  it('turns grey without saturation', async () => {
    expect(await middleOf('#00ff00', { saturation: -1 })).to.deep.equal([5, 5, 5]);
  });

  it('applies a gain to each channel', async () => {
    const gains = { redGain: 0, greenGain: 3 / 7, blueGain: 2 };
    expect(await middleOf('#ffff92', gains)).to.deep.equal([0, 3, 4]);
  });

  it('sharpens edges, and nothing else', async () => {
    const step = png(raster(110, 110, (x) => new Array(3).fill(x < 55 ? 146 : 198)));
    const [frame] = (await framed(step, { sharpening: 1 })).frames;
    expect([50, 54, 55, 60].map((x) => frame[3 * x])).to.deep.equal([2, 1, 5, 4]);
  });
});
