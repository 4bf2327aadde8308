import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { findProgram } from '../../../scripts/find-program.ts';
import { expect } from '../../support/expect.js';
import { insist } from '../model/violation.js';

const PARTITION_START = 8192;
const ENV = { ...process.env, LC_ALL: 'C.UTF-8', MTOOLS_SKIP_CHECK: '1' };
let workFolder;

export const FAT16 = { fat: 16, megabytes: 32, clusterSectors: 4 };
export const FAT32 = { fat: 32, megabytes: 40, clusterSectors: 1 };
/** As such cards are sold. The file is sparse. */
export const CARD_32_GB = { fat: 32, megabytes: 30_432, clusterSectors: 64, partitioned: true };

function run(program, ...args) {
  const path = findProgram(program);
  if (!path) throw new Error(`The boot ROM tests need ${program}, from dosfstools or mtools.`);
  const { status, stdout, stderr } = spawnSync(path, args, { env: ENV, encoding: 'utf8' });
  expect(status, `${program}: ${stdout}${stderr}`).to.equal(0);
  return stdout;
}

function newFolder() {
  if (!workFolder) {
    workFolder = fs.mkdtempSync(join(tmpdir(), 'rd-card-image-'));
    process.once('exit', () => fs.rmSync(workFolder, { recursive: true }));
  }
  return fs.mkdtempSync(join(workFolder, 'part-'));
}

/**
 * A card made by mkfs.vfat, which mtools and fsck.vfat can look at. It is the model's disk, and
 * takes a write outside the volume, or to its reserved sectors but FSInfo, as a violation.
 */
export class CardImage {
  #path = join(newFolder(), 'volume.img');
  #file;
  #undo = [];

  constructor({ fat, megabytes, clusterSectors, partitioned = false, fats = 2 }) {
    this.start = partitioned ? PARTITION_START : 0;
    this.sectorCount = this.start + megabytes * 2048;
    const shape = ['-F', fat, '-s', clusterSectors, '-f', fats, '-h', this.start, '-i', '12345678'];
    run('mkfs.vfat', '-C', ...shape.map(String), this.#path, String(megabytes * 1024));
    this.#file = fs.openSync(this.#path, 'r+');
    this.partitionTable = Buffer.alloc(512);
    this.partitionTable[450] = fat === 32 ? 0x0c : 0x06;
    this.partitionTable.writeUInt32LE(this.start, 454);
    this.partitionTable.writeUInt32LE(megabytes * 2048, 458);
    this.partitionTable.writeUInt16LE(0xaa55, 510);

    const boot = this.read(this.start);
    const fatSectors = boot.readUInt16LE(22) || boot.readUInt32LE(36);
    this.fsInfo = fat === 32 ? this.start + 1 : undefined;
    this.fats = [0, 1]
      .slice(0, fats)
      .map((copy) => this.start + boot.readUInt16LE(14) + copy * fatSectors);
    const dataStart = this.fats.at(-1) + fatSectors + boot.readUInt16LE(17) / 16;
    this.lastCluster = 1 + Math.floor((this.sectorCount - dataStart) / clusterSectors);
  }

  read(sector) {
    if (sector < this.start) return sector === 0 ? this.partitionTable : Buffer.alloc(512);
    const bytes = Buffer.alloc(512);
    fs.readSync(this.#file, bytes, 0, 512, (sector - this.start) * 512);
    return bytes;
  }

  write(sector, bytes) {
    insist(sector >= this.fats[0] || sector === this.fsInfo, `a write to sector ${sector}`);
    this.#undo.push([sector, this.read(sector)]);
    this.#store(sector, bytes);
  }

  /** Changes a sector behind the model's back. `edit` gets a Buffer. */
  patch(sector, edit) {
    const bytes = this.read(sector);
    edit(bytes);
    if (sector >= this.start) this.#store(sector, bytes);
  }

  /** Takes back every write that came through the model. */
  rollBack() {
    for (const [sector, bytes] of this.#undo.splice(0).reverse()) this.#store(sector, bytes);
  }

  mtools(program, ...args) {
    return run(program, '-i', this.#path, ...args);
  }

  /** Copies `{ '/a/b.txt': text or bytes, '/empty/': '' }` in with mtools, in that order. */
  add(files) {
    const folder = newFolder();
    for (const [path, content] of Object.entries(files)) {
      fs.mkdirSync(join(folder, dirname(`${path}.`)), { recursive: true });
      if (!path.endsWith('/')) fs.writeFileSync(join(folder, path), content);
    }
    const tops = new Set(Object.keys(files).map((path) => join(folder, path.split('/')[1])));
    this.mtools('mcopy', '-s', '-o', ...tops, '::/');
    return this;
  }

  /** Leaves small holes, and gaps in the root folder, where the next file goes. */
  fragment(pieces) {
    const names = Array.from({ length: pieces }, (_, index) => `/piece ${index}.bin`);
    this.add(Object.fromEntries(names.map((name, index) => [name, name.repeat(20 + 4 * index)])));
    this.mtools('mdel', ...names.filter((_, index) => index % 2).map((name) => `::${name}`));
    if (this.fsInfo) this.patch(this.fsInfo, (bytes) => bytes.writeUInt32LE(2, 492));
    return this;
  }

  /** Marks ranges of a FAT32 card's clusters as bad, which to a search is the same as used. */
  occupy(...ranges) {
    for (const [first, last] of ranges) {
      const entries = Buffer.alloc(4 * (last + 1 - first), 'f7ffff0f', 'hex');
      for (const fat of this.fats) {
        fs.writeSync(this.#file, entries, 0, entries.length, (fat - this.start) * 512 + 4 * first);
      }
      this.patch(this.fsInfo, (bytes) =>
        bytes.writeUInt32LE(bytes.readUInt32LE(488) - entries.length / 4, 488),
      );
    }
    return this;
  }

  freeBytes() {
    const [, digits] = /([\d ]+) bytes free/.exec(this.mtools('mdir', '-a', '::/'));
    return Number(digits.replaceAll(' ', ''));
  }

  /** Every file as mtools reads it: `{ path: Buffer }`. */
  files() {
    const folder = newFolder();
    this.mtools('mcopy', '-s', '::/', folder);
    const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true });
    const paths = entries
      .filter((each) => each.isFile())
      .map((each) => join(each.parentPath, each.name));
    const files = paths.map((path) => [`/${relative(folder, path)}`, fs.readFileSync(path)]);
    fs.rmSync(folder, { recursive: true });
    return Object.fromEntries(files);
  }

  /** fsck.vfat passes over some faults with a remark, so any remark fails too. */
  expectClean() {
    const remarks = run('fsck.vfat', '-n', this.#path).trim().split('\n').slice(1, -1);
    expect(remarks).to.deep.equal([]);
  }

  #store(sector, bytes) {
    fs.writeSync(this.#file, bytes, 0, 512, (sector - this.start) * 512);
  }
}

/** Compares two sets of files, and names the first that differs. */
export function expectSameFiles(actual, expected) {
  expect(Object.keys(actual).sort()).to.deep.equal(Object.keys(expected).sort());
  for (const [path, content] of Object.entries(expected)) {
    expect(Buffer.from(content).equals(Buffer.from(actual[path])), path).to.equal(true);
  }
}
