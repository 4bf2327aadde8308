import { Inflate } from 'fflate';
import type { Bytes } from '../bytes.ts';
import { crc32 } from '../crc32.ts';
import { Problem } from '../problem.ts';
import { findDirectory, readPacked, readRecords, type DirectoryRecord } from './directory.ts';
import { isSystemLitter, safePath } from './entry-name.ts';

const STORED = 0;
const DEFLATED = 8;
/** Deflate expands about 1,000 times at most, which bounds the cost of a false size. */
const INFLATE_STEP_BYTES = 16_384;

export interface ZipLimits {
  entries: number;
  /** Of one file, unpacked. */
  fileBytes: number;
  /** Of all files, unpacked. */
  totalBytes: number;
}

export interface ZipEntry {
  /** Relative, with `/` between names, in NFC, and with no `..`, `.` or final `/`. */
  path: string;
  kind: 'file' | 'folder';
  size: number;
  /** Unpacks this file alone, and rejects with a `Problem` where its checksum is wrong. */
  read(): Promise<Bytes>;
}

/** Lists a zip without unpacking it. Links, and what macOS and Windows add, are left out. */
export async function readZip(zip: Blob, limits: ZipLimits): Promise<ZipEntry[]> {
  const directory = await findDirectory(zip);
  if (directory.count > limits.entries)
    throw new Problem('zip/too-many', { limit: limits.entries });
  const entries = (await readRecords(zip, directory))
    .filter((record) => !record.isLink)
    .map((record) => entryOf(zip, record))
    .filter(({ path }) => path !== '' && !isSystemLitter(path));

  const largest = entries.find(({ size }) => size > limits.fileBytes);
  if (largest) {
    throw new Problem('zip/file-too-large', { path: largest.path, limitBytes: limits.fileBytes });
  }
  const total = entries.reduce((sum, { size }) => sum + size, 0);
  if (total > limits.totalBytes)
    throw new Problem('zip/too-large', { limitBytes: limits.totalBytes });
  return entries;
}

function entryOf(zip: Blob, record: DirectoryRecord): ZipEntry {
  const { name, size, encrypted, method } = record;
  if (encrypted) throw new Problem('zip/locked', {});
  if (method !== STORED && method !== DEFLATED) throw new Problem('zip/uncommon-compression', {});
  return {
    path: safePath(name),
    kind: /[/\\]$/.test(name) ? 'folder' : 'file',
    size,
    read: () => unpack(zip, record),
  };
}

async function unpack(zip: Blob, record: DirectoryRecord): Promise<Bytes> {
  const packed = await readPacked(zip, record);
  const bytes = record.method === STORED ? packed : inflate(packed, record.size);
  if (bytes?.length === record.size && crc32(bytes) === record.crc) return bytes;
  throw new Problem('zip/damaged-file', { path: record.name });
}

function inflate(packed: Bytes, size: number): Bytes | undefined {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const inflater = new Inflate((piece) => {
    // This throws as soon as there is more than the zip declared.
    bytes.set(piece, filled);
    filled += piece.length;
  });
  try {
    for (let at = 0; at < packed.length; at += INFLATE_STEP_BYTES) {
      const end = at + INFLATE_STEP_BYTES;
      inflater.push(packed.subarray(at, end), end >= packed.length);
    }
  } catch {
    return undefined;
  }
  return bytes.subarray(0, filled);
}
