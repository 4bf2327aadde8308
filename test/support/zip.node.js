import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { utf8 } from '../../src/support/bytes.ts';
import { Problem } from '../../src/support/problem.ts';
import { readZip, writeZip } from '../../src/support/zip.ts';
import { expect, expectProblem, expectSameBytes } from './expect.js';
import { foreignZip } from './foreign-zip.js';
import { randomBytes } from './random.js';

const LIMITS = { entries: 10, fileBytes: 1_000_000, totalBytes: 1_500_000 };

const open = (entries, options) => readZip(new Blob([foreignZip(entries, options)]), LIMITS);
const pathsOf = async (...names) =>
  (await open(names.map((name) => ({ name })))).map(({ path }) => path);

describe('zip', () => {
  it('writes what it and another reader read back', async () => {
    const large = randomBytes(600_000);
    const zip = await writeZip([
      { path: 'empty' },
      { path: 'a/猫.bin', bytes: large },
      { path: 'nothing.txt', bytes: utf8('') },
    ]);
    const entries = await readZip(zip, LIMITS);
    expect(entries.map(({ path, kind, size }) => [path, kind, size])).to.deep.equal([
      ['empty', 'folder', 0],
      ['a/猫.bin', 'file', 600_000],
      ['nothing.txt', 'file', 0],
    ]);
    expectSameBytes(await entries[1].read(), large);
    expect(await entries[2].read()).to.have.length(0);
    expectSameBytes(unzipSync(new Uint8Array(await zip.arrayBuffer()))['a/猫.bin'], large);
  });

  it('stores files of any length uncompressed', async () => {
    for (const length of [0, 1, 65_535, 65_536, 131_070]) {
      const bytes = new Uint8Array(length).fill(7);
      const zip = await writeZip([{ path: 'a', bytes, compress: false }]);
      expect(zip.size).to.be.above(length);
      expectSameBytes(await (await readZip(zip, LIMITS))[0].read(), bytes);
    }
  });

  it('writes names, and folders that can be entered, for Info-ZIP’s unzip', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'rd-unzip-'));
    const items = [{ path: 'Bilder' }, { path: 'Bilder/Grüße.rdc', bytes: utf8('hallo') }];
    try {
      for (const compress of [true, false]) {
        const zip = await writeZip(items.map((item) => ({ ...item, compress })));
        writeFileSync(join(folder, 'a.zip'), new Uint8Array(await zip.arrayBuffer()));
        const env = { ...process.env, LC_ALL: 'C.UTF-8' };
        execFileSync('unzip', ['-oq', 'a.zip'], { cwd: folder, env });
        expect(readdirSync(join(folder, 'Bilder'))).to.deep.equal(['Grüße.rdc']);
        expect(readFileSync(join(folder, 'Bilder/Grüße.rdc'), 'utf8')).to.equal('hallo');
        expect(statSync(join(folder, 'Bilder')).mode & 0o700).to.equal(0o700);
      }
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it('reads stored, deflated and zip64 entries', async () => {
    const entries = [0, 8].map((method) => ({ name: `${method}.txt`, content: 'abc', method }));
    for (const zip64 of [false, true]) {
      const read = await open(entries, { zip64 });
      expect(read).to.have.length(2);
      for (const entry of read) expectSameBytes(await entry.read(), utf8('abc'));
    }
  });

  it('reads names as Windows writes them', async () => {
    const gruesse = [0x47, 0x72, 0x81, 0xe1, 0x65];
    const sao = [0x53, 0xc6, 0x6f];
    const paths = await pathsOf('images\\cat.rdc', gruesse, sao, 'images\\Thumbs.db');
    expect(paths).to.deep.equal(['images/cat.rdc', 'Grüße', 'São']);
  });

  it('reads names as macOS writes them', async () => {
    const names = ['Gru\u0308n.rdc', '__MACOSX/', '__MACOSX/._a.rdc', 'a/._b.rdc', 'a/.DS_Store'];
    expect(await pathsOf(...names)).to.deep.equal(['Grün.rdc']);
  });

  it('lets no entry leave its folder', async () => {
    for (const name of ['../a', 'a/../../b', '..\\a', 'C:\\a', 'c:/a']) {
      await expectProblem(pathsOf(name), 'zip/unsafe-path', { name });
    }
    expect(await pathsOf('/', '/a', './b//c')).to.deep.equal(['a', 'b/c']);
    expect(await open([{ name: 'link', content: '../a', mode: 0o120777 }])).to.deep.equal([]);
  });

  it('refuses a zip past its limits from its directory alone', async () => {
    const sized = (size) => ({ name: 'a.bin', size });
    await expectProblem(open(Array(11).fill(sized(0))), 'zip/too-many', { limit: 10 });
    await expectProblem(open([sized(4e9)]), 'zip/file-too-large', { path: 'a.bin' });
    await expectProblem(open([sized(9e5), sized(9e5)]), 'zip/too-large', { limitBytes: 1.5e6 });
  });

  it('refuses an entry whose checksum or size is wrong', async () => {
    for (const fault of [{ crc: 1 }, { size: 10 }, { size: 2000 }, { method: 0, size: 10 }]) {
      const [entry] = await open([{ name: 'a.txt', content: 'a'.repeat(1000), ...fault }]);
      await expectProblem(entry.read(), 'zip/damaged-file', { path: 'a.txt' });
    }
  });

  it('names a password and an uncommon compression', async () => {
    await expectProblem(open([{ name: 'a', flags: 1 }]), 'zip/locked');
    await expectProblem(open([{ name: 'a', method: 14 }]), 'zip/uncommon-compression');
  });

  it('gives the right bytes or a Problem, wherever a zip is cut or changed', async () => {
    const zip = foreignZip([{ name: 'a.txt', content: 'abcabcabc' }], { zip64: true });
    for (let at = 0; at < zip.length; at++) {
      for (const damaged of [zip.slice(0, at), zip.with(at, zip[at] ^ 0x81)]) {
        const outcome = await readZip(new Blob([damaged]), LIMITS)
          .then((entries) => entries[0]?.read())
          .catch((error) => error);
        if (outcome instanceof Uint8Array) expectSameBytes(outcome, utf8('abcabcabc'));
        else if (outcome) expect(outcome, `at ${at}`).to.be.instanceOf(Problem);
      }
    }
  });
});
