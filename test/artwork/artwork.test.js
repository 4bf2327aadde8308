import { GALLERY, requiredPictures, TEST_PICTURE } from '../../src/artwork/catalogue.ts';
import { artworkFile, drawArtwork } from '../../src/artwork/draw.ts';
import { Ink } from '../../src/artwork/ink.ts';
import { rd56c } from '../../src/displays/profiles/rd56c.ts';
import { rd56m } from '../../src/displays/profiles/rd56m.ts';
import { hasHighLevels, headerFaults } from '../../src/rdc/faults.ts';
import { HEADER_SIZE, readHeader } from '../../src/rdc/header.ts';
import { crc32 } from '../../src/support/crc32.ts';
import { expect } from '../support/expect.js';

const PICTURES = [...GALLERY, TEST_PICTURE, ...requiredPictures(rd56c)];

/** The light at each point of a coarse grid. */
function sketch(artwork, time) {
  return Array.from({ length: 40 * 40 }, (_, index) => {
    const ink = new Ink();
    artwork.paint(ink, ((index % 40) - 19.6) / 20, (Math.floor(index / 40) - 19.6) / 20, time);
    return ink.red + ink.green + ink.blue;
  });
}

const change = (a, b) => a.reduce((sum, light, index) => sum + Math.abs(light - b[index]), 0);

describe('our artwork', () => {
  it('makes sound files, all different', async () => {
    const checksums = new Set();
    for (const { path, artwork } of PICTURES) {
      const file = await artworkFile(artwork);
      const header = readHeader(file);
      expect(header, path).to.deep.equal({
        width: 110,
        height: 110,
        frameCount: artwork.frameCount,
      });
      expect(headerFaults(header, file.length), path).to.deep.equal([]);
      expect(hasHighLevels(file.subarray(HEADER_SIZE)), path).to.equal(false);
      checksums.add(crc32(file));
    }
    expect(checksums.size).to.equal(PICTURES.length);
  });

  for (const { artwork } of PICTURES.filter((each) => each.artwork.frameCount > 1)) {
    it(`loops “${artwork.name}” without a jump`, () => {
      const start = sketch(artwork, 0);
      const ordinaryStep = change(start, sketch(artwork, 1 / artwork.frameCount));
      expect(change(start, sketch(artwork, 1 - 1e-6))).to.be.below(ordinaryStep / 10);
    });
  }

  it('covers the paths that each firmware opens', () => {
    const weather = '01 02 03 04 09 10 11 13 50'
      .split(' ')
      .map((code) => `/html/w_images/${code}d.rdc`);
    const paths = (display) => requiredPictures(display).map(({ path }) => path);
    expect(paths(rd56c)).to.deep.equal(['/images/gear.rdc', ...weather]);
    expect(paths(rd56m)).to.deep.equal(['/rdc/gear.rdc', ...weather]);
  });

  it('has a test picture with a patch of each level of each colour', async () => {
    const [frame] = (await drawArtwork(TEST_PICTURE.artwork)).frames;
    const pixels = new Map();
    for (let at = 0; at < frame.length; at += 3) {
      const colour = frame.subarray(at, at + 3).join('');
      pixels.set(colour, (pixels.get(colour) ?? 0) + 1);
    }
    for (const pattern of ['n00', '0n0', '00n', 'nnn']) {
      for (let level = 1; level <= 7; level++) {
        const colour = pattern.replaceAll('n', level);
        expect(pixels.get(colour), colour).to.be.at.least(30);
      }
    }
  });

  it('uses the four greys of the RD56m', async () => {
    const { frames } = await drawArtwork(requiredPictures(rd56m)[0].artwork, rd56m);
    expect([...new Set(frames[0])]).to.have.members([0, 1, 4, 7]);
  });
});
