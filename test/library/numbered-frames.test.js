import { findNumberedFrames } from '../../src/library/intake/numbered-frames.ts';
import { expect } from '../support/expect.js';
import { pictureNamed } from './pictures.js';

function found(...names) {
  const series = findNumberedFrames(names.map(pictureNamed));
  return series && `${series.name}: ${series.frames.map(({ name }) => name).join()}`;
}

describe('findNumberedFrames', () => {
  it('orders by number, wherever it stands, and leaves other pictures out', () => {
    expect(found('w_10', 'cover', 'w_9', 'run 1', 'w_8')).to.equal('w: w_8,w_9,w_10');
    expect(found('f (2)', 'f (1)', 'f (3)')).to.equal('f: f (1),f (2),f (3)');
    expect(found('002', '001', '000')).to.equal(': 000,001,002');
    expect(found('f1-0.1s', 'f0-0.25s', 'f2-0.1s')).to.equal('f: f0-0.25s,f1-0.1s,f2-0.1s');
  });

  it('finds none among twins, other names, or animations', () => {
    expect(found('cat', 'cat', 'cat', 'dog 1', 'dog 2')).to.equal(undefined);
    const animations = ['a1', 'a2', 'a3'].map((name) => ({
      ...pictureNamed(name),
      animated: true,
    }));
    expect(findNumberedFrames(animations)).to.equal(undefined);
  });
});
