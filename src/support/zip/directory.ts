// fflate's own reader hides checksums and reads DOS names as Latin-1, so this lists the entries.

import { viewOf, type Bytes } from '../bytes.ts';
import { Problem } from '../problem.ts';
import { decodeName } from './entry-name.ts';

const END_SIGNATURE = 0x06054b50;
const ZIP64_LOCATOR_SIGNATURE = 0x07064b50;
const RECORD_SIGNATURE = 0x02014b50;
const LOCAL_SIGNATURE = 0x04034b50;
const END_BYTES = 22;
const ZIP64_END_BYTES = 56;
const ZIP64_LOCATOR_BYTES = 20;
const RECORD_BYTES = 46;
const LOCAL_BYTES = 30;
const MAX_COMMENT_BYTES = 0xffff;
const ZIP64_FIELD = 0x0001;
const UNICODE_NAME_FIELD = 0x7075;
const SEE_ZIP64_FIELD = 0xffffffff;

export interface Directory {
  count: number;
  offset: number;
  size: number;
}

export interface DirectoryRecord {
  name: string;
  encrypted: boolean;
  isLink: boolean;
  method: number;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

function damagedZip(cause?: unknown): Problem {
  return new Problem('zip/damaged', {}, { cause });
}

export async function findDirectory(zip: Blob): Promise<Directory> {
  const tailBytes = Math.min(zip.size, ZIP64_LOCATOR_BYTES + END_BYTES + MAX_COMMENT_BYTES);
  const tail = viewOf(await readRange(zip, zip.size - tailBytes, tailBytes));
  let end = tailBytes - END_BYTES;
  while (end >= 0 && tail.getUint32(end, true) !== END_SIGNATURE) end--;
  if (end < 0) throw damagedZip();

  const locator = end - ZIP64_LOCATOR_BYTES;
  if (locator >= 0 && tail.getUint32(locator, true) === ZIP64_LOCATOR_SIGNATURE) {
    const wide = viewOf(await readRange(zip, uint64(tail, locator + 8), ZIP64_END_BYTES));
    return { count: uint64(wide, 32), size: uint64(wide, 40), offset: uint64(wide, 48) };
  }
  return {
    count: tail.getUint16(end + 10, true),
    size: tail.getUint32(end + 12, true),
    offset: tail.getUint32(end + 16, true),
  };
}

export async function readRecords(zip: Blob, directory: Directory): Promise<DirectoryRecord[]> {
  let rest = await readRange(zip, directory.offset, directory.size);
  try {
    return Array.from({ length: directory.count }, () => {
      const { record, length } = parseRecord(rest);
      rest = rest.subarray(length);
      return record;
    });
  } catch (error) {
    throw damagedZip(error);
  }
}

/** An entry's bytes as they lie in the zip. */
export async function readPacked(zip: Blob, record: DirectoryRecord): Promise<Bytes> {
  const local = viewOf(await readRange(zip, record.offset, LOCAL_BYTES));
  if (local.getUint32(0, true) !== LOCAL_SIGNATURE) throw damagedZip();
  const headerBytes = LOCAL_BYTES + local.getUint16(26, true) + local.getUint16(28, true);
  return readRange(zip, record.offset + headerBytes, record.packedSize);
}

function parseRecord(bytes: Bytes): { record: DirectoryRecord; length: number } {
  const view = viewOf(bytes);
  if (view.getUint32(0, true) !== RECORD_SIGNATURE) throw new RangeError('Not a directory record');
  const nameEnd = RECORD_BYTES + view.getUint16(28, true);
  const fieldsEnd = nameEnd + view.getUint16(30, true);
  const fields = parseExtraFields(bytes.subarray(nameEnd, fieldsEnd));
  const name = fields.get(UNICODE_NAME_FIELD)?.subarray(5) ?? bytes.subarray(RECORD_BYTES, nameEnd);

  // The zip64 field holds only the numbers that did not fit, in the order they are read here.
  let wideNumbers = 0;
  const numberAt = (at: number) => {
    const narrow = view.getUint32(at, true);
    const wide = fields.get(ZIP64_FIELD);
    return narrow === SEE_ZIP64_FIELD && wide ? uint64(viewOf(wide), 8 * wideNumbers++) : narrow;
  };
  const record = {
    name: decodeName(name),
    encrypted: (view.getUint16(8, true) & 1) === 1,
    isLink: (view.getUint16(40, true) & 0o170000) === 0o120000,
    method: view.getUint16(10, true),
    crc: view.getUint32(16, true),
    size: numberAt(24),
    packedSize: numberAt(20),
    offset: numberAt(42),
  };
  return { record, length: fieldsEnd + view.getUint16(32, true) };
}

function parseExtraFields(bytes: Bytes): Map<number, Bytes> {
  const view = viewOf(bytes);
  const fields = new Map<number, Bytes>();
  for (let at = 0; at + 4 <= bytes.length;) {
    const end = at + 4 + view.getUint16(at + 2, true);
    fields.set(view.getUint16(at, true), bytes.subarray(at + 4, end));
    at = end;
  }
  return fields;
}

async function readRange(zip: Blob, offset: number, length: number): Promise<Bytes> {
  if (offset + length > zip.size) throw damagedZip();
  return new Uint8Array(await zip.slice(offset, offset + length).arrayBuffer());
}

function uint64(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}
