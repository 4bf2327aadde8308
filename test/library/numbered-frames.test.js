import { findNumberedFrames } from '../../src/library/numbered-frames.ts';
import { expect } from '../support/expect.js';
import { pictureNamed } from './pictures.js';

function found(...names) {
  const series = findNumberedFrames(names.map(pictureNamed));
  return series && `${series.name}: ${series.frames.map(({ name }) => name).join()}`;
}

describe('findNumberedFrames', () => {
  it('orders by number, wherever it stands, and leaves other pictures out', () => {
    expect(found('walk_10', 'cover', 'walk_9', 'run 1')).to.equal('walk: walk_9,walk_10');
    expect(found('f (2)', 'f (1)')).to.equal('f: f (1),f (2)');
    expect(found('002', '001')).to.equal(': 001,002');
    expect(found('f_1_delay-0.1s', 'f_0_delay-0.25s')).to.equal(
      'f: f_0_delay-0.25s,f_1_delay-0.1s',
    );
  });

  it('finds none among twins, other names, or animations', () => {
    expect(found('cat', 'cat', 'dog 1')).to.equal(undefined);
    const animations = ['a1', 'a2'].map((name) => ({ ...pictureNamed(name), animated: true }));
    expect(findNumberedFrames(animations)).to.equal(undefined);
  });
});
