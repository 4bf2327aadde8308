import { DEFAULT_SETTINGS } from '../../src/convert/settings.ts';
import { encodeRdc } from '../../src/rdc/codec.ts';
import { expect, expectSameBytes } from '../support/expect.js';
import { seededRandom } from '../support/random.js';
import { needsSharedData, readSharedFile } from '../support/shared-data.js';
import { convert, decode, levelsAt, sequence } from './support/convert.js';
import { added, everyday, suggested } from './support/everyday.js';
import { animatedPng, painted, png, raster } from './support/files.js';
import { plainGif } from './support/gif.js';
import {
  area,
  distinctFrames,
  litPixels,
  meanLevel,
  meanLevels,
  reach,
  speckles,
} from './support/lit-pixels.js';
import { SCENES, photo } from './support/scenes.js';

const CLEAR = [0, 0, 0, 0];
const frameOf = async (file, options) => (await added(file, options)).picture.frames[0];
const offersFor = async (file) => (await suggested(file)).offers.map(({ code }) => code);

function jpeg({ width, height, data }, quality = 0.7) {
  const image = new ImageData(data, width, height);
  const canvas = painted(width, height, (context) => context.putImageData(image, 0, 0));
  return canvas.convertToBlob({ type: 'image/jpeg', quality });
}

/** A ring in the middle of a square of 200 pixels. */
const ring = (colour, ground) =>
  raster(200, 200, (x, y) =>
    Math.abs(Math.hypot(x - 99.5, y - 99.5) - 50) < 15 ? colour : ground,
  );

const onRing = ({ radius }) => radius > 33 && radius < 48;

describe('Settings chosen from the picture', () => {
  describe('for black artwork on transparency', () => {
    it('light it', async () => {
      for (const name of ['svg-black-logo.svg', 'svg-currentcolor.svg']) {
        const { picture, warnings } = await added(name);
        expect(area(picture.frames[0], '777'), name).to.be.within(3000, 5500);
        expect(warnings).to.deep.equal([]);
      }
    });

    it('light the text of a logo, and leave its colours', async () => {
      const frame = await frameOf('logo-black-text-transparent.png');
      expect(area(frame, '777')).to.be.above(500);
      expect(area(frame, '500')).to.be.above(1000);
    });

    it('light an icon that is faint all over', async () => {
      expect(area(await frameOf(png(ring([0, 0, 0, 97], CLEAR))), '333')).to.be.above(5000);
    });

    it('keep the hue of dark ink, alone or beside a bright colour', async () => {
      const navy = [0, 30, 90];
      const [red, green, blue] = meanLevels(await frameOf(png(ring(navy, CLEAR))), onRing);
      expect(red).to.equal(0);
      expect(green / blue).to.be.closeTo(0.127, 0.05);
      expect(blue).to.be.above(5);

      const withDot = ring(navy, CLEAR);
      for (let y = 85; y < 115; y++)
        withDot.data.fill(255, 4 * (200 * y + 85), 4 * (200 * y + 115));
      const [paleRed, , paleBlue] = meanLevels(await frameOf(png(withDot)), onRing);
      expect([paleRed, paleBlue].map(Math.round)).to.deep.equal([3, 7]);
    });

    it('outline it where lighting it would swallow the rest, in every frame', async () => {
      const beetle = (nod) =>
        raster(160, 160, (x, y) => {
          if (Math.hypot(x - 80, y - 100) < 45) return [255, 0, 0];
          return Math.hypot(x - 80 - nod, y - 50) < 28 ? [0, 0, 0] : CLEAR;
        });
      const { picture } = await added(animatedPng([beetle(0), beetle(4)]));
      for (const frame of picture.frames) {
        const head = litPixels(frame).filter(({ y }) => y < -30);
        expect(head.length).to.be.within(50, 200);
        expect(area(frame, '700')).to.be.above(4000);
      }
    });

    it('show the ladybug’s head and legs', async function () {
      await needsSharedData(this);
      const frame = await frameOf(new Blob([await readSharedFile('gifs/ladybug.gif')]));
      const outer = litPixels(frame).filter(({ radius, levels }) => radius > 42 && levels[2] > 0);
      expect(outer.length).to.be.above(150);
    });

    it('leave a contour around a colour alone', async () => {
      const sticker = raster(200, 200, (x, y) => {
        const radius = Math.hypot(x - 100, y - 100);
        return radius < 80 ? [255, 220, 0] : radius < 84 ? [0, 0, 0] : CLEAR;
      });
      expect((await suggested(png(sticker))).settings.blackParts).to.equal('keep');
    });
  });

  describe('for logos and drawings', () => {
    it('show a wide wordmark from rim to rim, in one flat colour', async () => {
      const frame = await frameOf('wide-wordmark.png');
      expect(Math.max(...litPixels(frame).map(({ y }) => Math.abs(y)))).to.be.below(12);
      expect(reach(frame)).to.be.within(51, 55);
      expect(area(frame, '047')).to.be.above(500);
      expect(speckles(frame)).to.be.below(3);
    });

    for (const name of [
      'svg-inkscape-a4.svg',
      'svg-no-size-no-viewbox.svg',
      'svg-no-xmlns.svg',
      'svg-illustrator.svg',
      'drawing.svgz',
    ]) {
      it(`show the whole ring of ${name}, as large as the disc`, async () => {
        const { picture, warnings } = await added(name);
        const rim = [
          [0.05, 0.5],
          [0.95, 0.5],
          [0.5, 0.05],
          [0.5, 0.95],
        ];
        expect(rim.map((place) => levelsAt(picture, ...place).join(''))).to.eql(
          rim.map(() => '070'),
        );
        expect(reach(picture.frames[0])).to.be.below(55);
        expect(area(picture.frames[0], '720')).to.be.above(900);
        expect(warnings).to.deep.equal([]);
      });
    }

    it('draw a small part of a large page sharply', async () => {
      const page = `<svg viewBox="0 0 210 297"><path d="M150 250h4v4h-4z" fill="#f00"/></svg>`;
      const frame = await frameOf(new Blob([page]));
      expect(area(frame, '700') / litPixels(frame).length).to.be.above(0.9);
      expect(reach(frame)).to.be.within(50, 55);
    });

    it('carry a coloured backdrop to the rim, through the noise of a JPEG', async () => {
      const banner = raster(400, 100, (x, y) =>
        x % 50 > 19 && x < 370 && y > 25 && y < 75 ? [255, 255, 255] : [0, 146, 0],
      );
      const { picture, choices } = await added(await jpeg(banner));
      expect(choices).to.have.members(['whole-content', 'flat-colours']);
      expect(levelsAt(picture, 0.5, 0.05)).to.deep.equal([0, 2, 0]);
    });

    it('keep all of a moving logo in view, and suit each display’s shape', async () => {
      const at = (left) =>
        raster(300, 200, (x, y) => (Math.hypot(x - left, y - 100) < 30 ? [255, 0, 0] : CLEAR));
      const { frames } = (await added(animatedPng([40, 150, 260].map(at)))).picture;
      const areas = frames.map((frame) => litPixels(frame).length);
      expect(Math.min(...areas) / Math.max(...areas)).to.be.above(0.9);
      expect(reach(frames[2])).to.be.within(51, 55);

      const { picture } = await added('svg-inkscape-a4.svg', { display: { id: 'cylinder' } });
      expect([0.05, 0.95].map((down) => levelsAt(picture, 0.5, down)[1])).to.eql([65535, 65535]);
    });

    it('suit a display that is picked later, by dithering only what it would lose', async () => {
      const file = png(ring([0, 0, 220], CLEAR));
      for (const [first, later] of [
        ['rd56c', 'rd40'],
        ['rd40', 'rd56c'],
      ]) {
        const { settings } = await suggested(file, { id: first });
        const [frame] = (await convert(file, settings, { id: later })).picture.frames;
        if (later === 'rd56c') expect(area(frame, '005')).to.be.above(5000);
        else expect(frame.filter(Boolean).length / frame.length).to.be.within(0.01, 0.05);
      }
    });

    it('even out a noisy colour that lies between two levels', async () => {
      const random = seededRandom(3);
      const blotches = Array.from({ length: 25 * 25 }, () => 223 + Math.floor(random() * 13));
      const disc = raster(200, 200, (x, y) =>
        Math.hypot(x - 99.5, y - 99.5) < 80 ? [0, blotches[25 * (y >> 3) + (x >> 3)], 0] : CLEAR,
      );
      const inner = litPixels(await frameOf(png(disc))).filter(({ radius }) => radius < 48);
      expect(new Set(inner.map(({ levels }) => levels)).size).to.equal(1);
    });

    it('offer to brighten a dim icon, without speckles', async () => {
      const frame = await frameOf(png(ring([117, 117, 117], CLEAR)), { offer: 'dim' });
      expect(area(frame, '666')).to.be.above(5000);
      expect(speckles(frame)).to.equal(0);
    });
  });

  describe('for a flat, nearly black backdrop', () => {
    for (const name of ['near-black-bg.png', 'darkmode-bg.png']) {
      it(`leave no stray dot in ${name}`, async () => {
        const frame = await frameOf(name);
        expect(reach(frame)).to.be.within(16, 18.5);
        expect(speckles(frame)).to.equal(0);
      });
    }

    it('unlight that of a screenshot, which a bar keeps from running all round', async () => {
      const screenshot = raster(160, 120, (x, y) =>
        y < 30 ? SCENES.landscape(x, y) : [24, 24, 27],
      );
      const lit = litPixels(await frameOf(png(screenshot)));
      expect(lit.length).to.be.above(1500);
      expect(lit.filter(({ y }) => y > -26)).to.have.length(0);
    });

    it('unlight what is enclosed too, even where the content is dithered', async () => {
      const shaded = raster(200, 200, (x, y) =>
        Math.abs(Math.hypot(x - 99.5, y - 99.5) - 60) < 20
          ? SCENES.fur(x / 2, y / 2)
          : [32, 33, 36],
      );
      const { picture, settings } = await added(png(shaded));
      expect(settings.style).to.equal('photo');
      const radii = litPixels(picture.frames[0]).map(({ radius }) => radius);
      expect([Math.min(...radii), Math.max(...radii)].map(Math.round)).to.satisfy(
        ([inner, outer]) => inner >= 21 && outer <= 45,
      );
    });
  });

  describe('for dark photos', () => {
    it('expose them about as the same scene by day', async () => {
      const day = meanLevel(await frameOf('scene.png'));
      for (const name of ['dark-photo.jpg', 'dim-photo.jpg']) {
        expect(meanLevel(await frameOf(name)) / day, name).to.be.within(0.8, 1.35);
      }
    });

    it('expose an animation by its brightest frame, so that a fade stays one', async () => {
      const frames = [0.1, 0.2, 0.3].map((exposure) =>
        photo(SCENES.portrait, { width: 64, height: 64, exposure }),
      );
      const [first, second, last] = (await added(animatedPng(frames))).picture.frames.map(
        meanLevel,
      );
      expect(last).to.be.within(2, 4);
      expect([first / second, second / last]).to.satisfy((steps) =>
        steps.every((step) => step < 0.6),
      );
    });

    it('expose one in which only a window is bright', async () => {
      const { data } = photo(SCENES.portrait, { width: 160, height: 160, exposure: 0.28 });
      const room = raster(160, 160, (x, y) =>
        x < 40 && y < 30 ? [255, 255, 255] : data.subarray(4 * (160 * y + x)).subarray(0, 3),
      );
      expect(meanLevel(await frameOf(png(room)))).to.be.above(1.5);
    });

    it('leave a night sky dark, and framed as it is', async () => {
      const random = seededRandom(5);
      const sky = raster(160, 120, (x, y) =>
        random() < 0.004 ? [255, 255, 255] : [5, 8 + y / 8, 20 + y / 4],
      );
      expect((await suggested(png(sky))).choices).to.deep.equal([]);
    });
  });

  describe('for pixel art', () => {
    it('keep the tiniest crisp, however many colours it has', async () => {
      const swatches = png(raster(10, 10, (x, y) => [25 * x, 25 * y, 255]));
      expect((await suggested(swatches)).settings.scaling).to.equal('pixel-art');
    });

    it('take no small photo for it, though a palette has left it few colours', async () => {
      const { width, height, data } = photo(SCENES.fur, { width: 64, height: 64 });
      const random = seededRandom(7);
      const dithered = data.map((value, at) =>
        at % 4 < 3 ? 51 * Math.floor(value / 51 + random()) : value,
      );
      expect(new Set(new Int32Array(dithered.buffer)).size).to.be.within(24, 64);
      expect((await suggested(png({ width, height, data: dithered }))).choices).to.deep.equal([]);
    });

    it('show only its own colours, small or enlarged', async () => {
      const {
        frames: [data],
      } = await decode(await everyday('pixel-art-16.gif'));
      const enlarged = raster(400, 400, (x, y) => {
        const at = 4 * (16 * Math.floor(y / 25) + Math.floor(x / 25));
        return data.subarray(at, at + 4);
      });
      for (const file of ['pixel-art-16.gif', png(enlarged)]) {
        const colours = new Set(litPixels(await frameOf(file)).map(({ levels }) => levels));
        expect(colours.size).to.equal(5);
      }
    });
  });

  describe('for fast loops', () => {
    const loops = {
      'two-frames-70ms': 2,
      'three-frames-40ms': 3,
      'four-frames-30ms': 4,
      'blink-20x50ms': 2,
    };
    for (const [name, pictures] of Object.entries(loops)) {
      it(`keep ${name} moving`, async () => {
        const { picture, warnings } = await added(`${name}.gif`);
        expect(distinctFrames(picture)).to.equal(pictures);
        expect(warnings).to.deep.equal([]);
      });
    }

    it('keep the rhythm of a pause and a flash', async () => {
      const { picture } = await added(
        plainGif([
          [1, 500],
          [2, 40],
        ]),
      );
      expect(sequence(picture)).to.match(/^R{12,13}G$/);
    });

    it('leave the speed of one that moves at the display’s rate', async () => {
      const gif = plainGif(Array.from({ length: 18 }, (_, at) => [1 + (at % 3), 50]));
      expect((await suggested(gif)).choices).not.to.include('slowed');
    });
  });

  describe('for logos on white', () => {
    for (const [name, text] of [
      ['logo-black-on-white.png', '777'],
      ['logo-blue-on-white.jpg', '004'],
    ]) {
      it(`offer ${name} without its backdrop, holes and fringes`, async () => {
        expect(levelsAt((await added(name)).picture, 0.5, 0.9)).to.deep.equal([7, 7, 7]);
        const frame = await frameOf(name, { offer: 'white-backdrop' });
        const symbol = litPixels(frame).filter(({ y }) => y < -2);
        expect(symbol.length).to.be.above(1200);
        expect(symbol.filter(({ levels }) => !/^.00$/.test(levels))).to.deep.equal([]);
        expect(symbol.filter(({ x, y }) => Math.hypot(x, y + 28) < 6)).to.deep.equal([]);
        expect(area(frame, text)).to.be.above(500);
        expect(litPixels(frame).length).to.be.below(3400);
      });
    }

    it('keep the colours of a small, coarse JPEG flat, with the backdrop or without', async () => {
      const logo = await createImageBitmap(await everyday('logo-blue-on-white.jpg'));
      const canvas = painted(130, 130, (context) => {
        context.imageSmoothingQuality = 'high';
        context.drawImage(logo, 0, 0, 130, 130);
      });
      const file = await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.5 });
      for (const [offer, above, radius] of [
        [undefined, 21, 12],
        ['white-backdrop', 28, 16],
      ]) {
        const symbol = litPixels(await frameOf(file, { offer })).filter(
          ({ x, y }) => Math.abs(Math.hypot(x, y + above) - radius) < 2.5,
        );
        const red = symbol.filter(({ levels }) => levels === '500');
        expect(red.length / symbol.length, offer).to.be.above(0.95);
      }
    });

    it('leave no pale ripples, and keep a pale line', async () => {
      const logo = raster(200, 200, (x, y) => {
        if (Math.abs(Math.hypot(x - 99.5, y - 99.5) - 70) < 15) return [0, 0, 0];
        const isRipple = x % 12 < 3 && y % 12 < 3 && x > 70 && x < 130 && y > 70 && y < 95;
        const isLine = x > 70 && x < 130 && y > 120 && y < 124;
        return isRipple || isLine ? [215, 215, 215] : [255, 255, 255];
      });
      const frame = await frameOf(png(logo), { offer: 'white-backdrop' });
      const inside = litPixels(frame).filter(({ radius }) => radius < 30);
      expect(inside.filter(({ y }) => y < 5)).to.deep.equal([]);
      expect(inside.length).to.be.above(50);
    });

    it('leave no specks of a coarse JPEG', async () => {
      const frame = await frameOf(await jpeg(ring([0, 0, 0], [255, 255, 255]), 0.4), {
        offer: 'white-backdrop',
      });
      expect(Math.min(...litPixels(frame).map(({ radius }) => radius))).to.be.above(26);
      expect(reach(frame)).to.be.within(50, 55);
    });
  });

  describe('for a sprite sheet', () => {
    it('offer its cells as an animation', async () => {
      const { picture, settings } = await added('sprite-sheet.png', { offer: 'sprite-sheet' });
      expect(settings).to.include({ sheetColumns: 4, sheetRows: 1, scaling: 'pixel-art' });
      expect(picture.frames).to.have.length(4);
      expect(distinctFrames(picture)).to.be.above(2);
    });

    it('find rows, and leave out empty cells at the end', async () => {
      const sheet = raster(192, 128, (x, y) => {
        const cell = 3 * Math.floor(y / 64) + Math.floor(x / 64);
        return cell < 5 && Math.hypot((x % 64) - 32, (y % 64) - 32) < 20 + cell
          ? [0, 255, 0]
          : CLEAR;
      });
      const reaches = (await added(png(sheet), { offer: 'sprite-sheet' })).picture.frames.map(
        reach,
      );
      expect(reaches).to.have.length(5);
      expect(reaches).to.deep.equal([...new Set(reaches)].sort((a, b) => a - b));
    });

    it('find a row of frames that fill their cells', async () => {
      const strip = raster(64, 16, (x, y) =>
        y === 3 * (x >> 4) ? [255, 255, 255] : [60 * ((x % 16) >> 2), 0, y < 8 ? 200 : 90],
      );
      expect((await added(png(strip), { offer: 'sprite-sheet' })).picture.frames).to.have.length(4);
    });

    it('take no word or logo for one', async () => {
      for (const name of ['wide-wordmark.png', 'logo-black-text-transparent.png']) {
        expect(await offersFor(name), name).to.deep.equal([]);
      }
    });
  });

  describe('change nothing', () => {
    it('in a well-exposed photo, of any size, or on white', async () => {
      const onWhite = raster(240, 160, (x, y) =>
        Math.hypot(x - 120, y - 80) < 60 ? SCENES.portrait(x / 2, y / 2) : [255, 255, 255],
      );
      const photos = Object.values(SCENES).map((scene) =>
        jpeg(photo(scene, { width: 200, height: 140 })),
      );
      const tiny = png(photo(SCENES.portrait, { width: 40, height: 40 }));
      for (const file of ['scene.png', tiny, png(onWhite), ...(await Promise.all(photos))]) {
        expect((await suggested(file)).settings).to.deep.equal(DEFAULT_SETTINGS);
      }
    });

    it('in a source of 110 × 110, so that Classic stays the stock converter', async () => {
      const dark = photo(SCENES.fur, { exposure: 0.3 });
      const { settings } = await suggested(png(dark));
      const [frame] = (await convert(png(dark), { ...settings, style: 'classic' })).picture.frames;
      expectSameBytes(
        frame,
        Uint8Array.from(
          dark.data.filter((_, at) => at % 4 < 3),
          (value) => value >> 5,
        ),
      );

      const dot = png(
        raster(110, 110, (x, y) => (Math.hypot(x - 30, y - 30) < 9 ? [255, 160, 0] : [30, 30, 30])),
      );
      expect((await suggested(dot)).settings).to.deep.equal(DEFAULT_SETTINGS);
      expect(litPixels(await frameOf(dot, { offer: 'dark-backdrop' })).length).to.be.within(
        220,
        270,
      );
    });

    it('in a display’s own file', async () => {
      const icon = { width: 30, height: 30, frames: [new Uint8Array(2700).fill(1, 900, 1200)] };
      expect((await suggested(new Blob([encodeRdc(icon)]))).choices).to.deep.equal([]);
    });
  });
});
