import fc from 'fast-check';
import { clashFault, nameFault, safeFileName, safeName, unusedName } from '../../src/card/names.ts';
import { expect } from '../support/expect.js';

const FAMILY = '👨‍👩‍👧';
const PIECES = ['.', ' ', '~', '#', 'aux', '/', '.url', '.rdc', '\u200d', '\u0308', 'x'.repeat(55)];
const anyText = fc
  .array(fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom(...PIECES)))
  .map((pieces) => pieces.join(''));

describe('names', () => {
  it('accepts ordinary names in any script', () => {
    const names = [
      'cat.rdc',
      'Grüße 2.v1.RDC',
      '猫.rdc',
      'console.txt',
      '❤️.rdc',
      'IMG_1234~2.jpg',
    ];
    for (const name of names) expect(nameFault(name, 'file'), name).to.equal(undefined);
    expect(nameFault('My pictures', 'folder')).to.equal(undefined);
  });

  it('gives the cause of each fault, and the nearest name that works', () => {
    const faults = [
      ['', 'empty', 'untitled.bin'],
      ['a:b.rdc', 'character', 'a b.rdc'],
      ['a\tb.rdc', 'control', 'a b.rdc'],
      [' keep.txt', 'ends', 'keep.txt'],
      ['cat.rdc\u00a0', 'ends', 'cat.rdc'],
      ['nul.tar.gz', 'reserved', 'nul_.tar.gz'],
      ['~best.rdc', 'tilde', 'best.rdc'],
      ['LONGNA~1.RDC', 'tilde', 'LONGNA 1.RDC'],
      [`${FAMILY}.rdc`, 'invisible', '👨👩👧.rdc'],
      ['Ur\u00adlaub.rdc', 'invisible', 'Urlaub.rdc'],
      ['Shop.url', 'blocked', 'Shop.url.bin'],
      ['#1 Dad.rdc', 'web-character', '1 Dad.rdc'],
      ['Tom & Jerry+1 100%.rdc', 'web-character', 'Tom - Jerry-1 100.rdc'],
      [`${'猫'.repeat(20)}.rdc`, 'too-long', `${'猫'.repeat(19)}.rdc`],
      ['.cat.rdc', 'leading-dot', 'cat.rdc'],
      ['cat', 'no-extension', 'cat.bin'],
      ['v1.2', 'folder-dot', 'v1 2', 'folder'],
    ];
    for (const [name, code, safe, kind = 'file'] of faults) {
      expect(nameFault(name, kind).code, name).to.equal(`card/name-${code}`);
      expect(safeName(name, kind)).to.equal(safe);
    }
  });

  it('makes a name of a title', () => {
    const texts = ['What? A cat/dog!', '...', 'CON', 'Gru\u0308n'];
    expect(texts.map((text) => safeFileName(text, '.rdc'))).to.deep.equal([
      'What A cat dog!.rdc',
      'untitled.rdc',
      'CON_.rdc',
      'Grün.rdc',
    ]);
  });

  it('makes names that work of any text, numbered ones too', () => {
    const check = (text, kind) => {
      const name = safeName(text, kind);
      expect(nameFault(safeFileName(text, '.rdc'), 'file')).to.equal(undefined);
      expect(nameFault(name, kind)).to.equal(undefined);
      expect(nameFault(unusedName(name, [name]), kind)).to.equal(undefined);
    };
    const kinds = fc.constantFrom('file', 'folder');
    fc.assert(fc.property(anyText, kinds, check), { seed: 1, numRuns: 1000 });
  });

  it('numbers a name that is taken, or that a display would take for another', () => {
    expect(unusedName('cat.rdc', ['dog.rdc'])).to.equal('cat.rdc');
    expect(unusedName('cat.rdc', ['CAT.RDC', 'Cat 2.rdc'])).to.equal('cat 3.rdc');
    expect(unusedName('#1 Dad.rdc', ['#1 Dad.rdc'])).to.equal('1 Dad 2.rdc');
    expect(unusedName('images', ['images'])).to.equal('images 2');
    expect(unusedName('bär.rdc', ['bar.rdc', 'bar 2.rdc'])).to.equal('bär 2.rdc');
    expect(unusedName('bar.rdc', ['ba\u0308r.rdc'])).to.equal('bar 2.rdc');
    expect(unusedName('keep.txt', [' keep.txt'])).to.equal('keep 2.txt');
    expect(unusedName('Großer Bär.rdc', ['Großer Bar.rdc'])).to.equal('Großer Bär.rdc');
  });

  it('says which name is in the way', () => {
    expect(clashFault('Bär.rdc', ['bär.rdc'])).to.include({ code: 'card/name-taken' });
    expect(clashFault('Bär.rdc', ['bar.rdc'])).to.deep.equal({
      code: 'card/name-lookalike',
      facts: { other: 'bar.rdc' },
    });
  });
});
