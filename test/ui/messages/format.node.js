import {
  formatDuration,
  formatList,
  formatOverLimit,
  formatSize,
  plural,
} from '../../../src/ui/messages/format.ts';
import { language } from '../../../src/ui/messages/language.ts';
import { expect } from '../../support/expect.js';

describe('Formats', () => {
  afterEach(() => language.set('en'));
  const files = (amount) =>
    plural(amount, (count) => ({ one: `${count} file`, other: `${count} files` }));

  it('round sizes and times to what an owner needs', () => {
    const sizes = [1, 999, 1000, 18_162, 999_600, 32e9].map(formatSize);
    expect(sizes).to.deep.equal(['1 byte', '999 bytes', '1.0 KB', '18 KB', '1.0 MB', '32 GB']);
    expect([0.25, 3, 12.4, 59.6, 125].map(formatDuration)).to.deep.equal([
      '0.3 s',
      '3 s',
      '12 s',
      '1 min 0 s',
      '2 min 5 s',
    ]);
  });

  it('never show a size as equal to the limit that it exceeds', () => {
    expect(formatOverLimit(60e6, 50e6)).to.deep.equal(['60 MB', '50 MB']);
    expect(formatOverLimit(50_000_001, 50e6)).to.deep.equal([
      '50,000,001 bytes',
      '50,000,000 bytes',
    ]);
  });

  it('follow the language', () => {
    const samples = () => [formatSize(1500), files(1), files(1234), formatList(['a', 'b', 'c'])];
    expect(samples()).to.deep.equal(['1.5 KB', '1 file', '1,234 files', 'a, b and c']);
    language.set('de');
    expect(samples()).to.deep.equal(['1,5 KB', '1 file', '1.234 files', 'a, b und c']);
  });
});
