import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { EARLIER_RELEASES } from '../../src/rdlink/earlier-releases.ts';
import { crc32 } from '../../src/support/crc32.ts';
import { filesIn } from '../firmware/compile.js';
import { RELEASES, unpackRelease } from '../firmware/releases/unpack.js';
import { expect } from '../support/expect.js';

function checksumsOf(release) {
  const library = join(unpackRelease(release), 'firmware/RdLink');
  const files = filesIn(library, /\.\w+$|^LICENSE$/);
  return Object.fromEntries(files.map((it) => [relative(library, it), crc32(readFileSync(it))]));
}

describe('The installer’s list of earlier releases', () => {
  it('has every file that they had', () => {
    const released = Object.fromEntries(RELEASES.map((it) => [it, checksumsOf(it)]));
    expect(EARLIER_RELEASES).to.deep.equal(released);
  });
});
