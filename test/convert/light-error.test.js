import { displayFor } from '../../src/displays/registry.ts';
import { decodeRdc } from '../../src/rdc/codec.ts';
import { expect } from '../support/expect.js';
import { convertEachWay } from './built-page/in-page-photos.js';
import { png } from './support/files.js';
import { lightError } from './support/light-error.js';
import { SCENES, photo } from './support/scenes.js';

describe('Light error, on generated photos', () => {
  const photos = Object.values(SCENES).map((scene) => photo(scene));
  let converted;
  before(async () => (converted = await convertEachWay(photos.map((each) => png(each)))));

  function meanError(way) {
    const errors = photos.map((source, at) => {
      const file = Uint8Array.from(converted[at][way], (letter) => letter.charCodeAt(0));
      return lightError(source, decodeRdc(file).frames[0], displayFor('rd56c').panel());
    });
    return errors.reduce((sum, each) => sum + each) / errors.length;
  }

  it('is at most 1.2 for a still, where Classic has over 20', () => {
    expect(meanError('still')).to.be.at.most(1.2);
    expect(meanError('classic')).to.be.above(20);
  });

  it('is at most 2.3 all through an animation', () => {
    for (const way of ['firstFrame', 'afterPan', 'afterFade']) {
      expect(meanError(way), way).to.be.at.most(2.3);
    }
  });
});
