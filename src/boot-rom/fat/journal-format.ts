// The journal's bytes, as docs/boot-rom.md specifies them. All numbers are little-endian.

import { deflateSync, inflateSync } from 'fflate';
import { concatBytes, sameBytes, utf8, viewOf } from '../../support/bytes.ts';
import { crc32 } from '../../support/crc32.ts';
import { BootRomError } from '../boot-rom-error.ts';
import { wordBytes } from '../rom/packets.ts';
import { SECTOR_BYTES } from '../sd/sd-protocol.ts';
import type { Overwrite, Witness } from './plan.ts';

export interface Journal {
  steps: Overwrite[];
  /** How many of the first steps only allocate. Until one more is made, nothing has changed. */
  invisibleSteps: number;
  witnesses: Witness[];
}

const VERSION = 1;
const MAGIC = utf8('RDSTUDIO JOURNAL');
const LIST_OFFSET = MAGIC.length + 4;
export const MAX_JOURNAL_SECTORS = (SECTOR_BYTES - LIST_OFFSET) / 4;

/** The sector that says where the journal lies. */
export function encodePointer(sectors: readonly number[]): Uint8Array {
  return padded(concatBytes([MAGIC, wordBytes([sectors.length, ...sectors])]));
}

/** No sectors for anything but a pointer. */
export function decodePointer(sector: Uint8Array): number[] {
  if (!sameBytes(sector.subarray(0, MAGIC.length), MAGIC)) return [];
  const reader = new Reader(sector.subarray(MAGIC.length));
  const count = reader.word();
  return count > MAX_JOURNAL_SECTORS ? [] : Array.from({ length: count }, () => reader.word());
}

/** The volume's serial number seeds the CRC, so that a journal does not outlive a format. */
export function encodeJournal(journal: Journal, serialNumber: number): Uint8Array[] {
  const { steps, invisibleSteps, witnesses } = journal;
  const content = concatBytes([
    wordBytes([steps.length, invisibleSteps, witnesses.length]),
    ...steps.flatMap(({ sector, before, bytes }) => [wordBytes([sector]), before, bytes]),
    ...witnesses.map(({ sector, crc }) => wordBytes([sector, crc])),
  ]);
  const body = concatBytes([[VERSION], deflateSync(content)]);
  const bytes = padded(concatBytes([wordBytes([body.length, crc32(body, serialNumber)]), body]));
  return Array.from({ length: bytes.length / SECTOR_BYTES }, (_, index) =>
    bytes.slice(index * SECTOR_BYTES, (index + 1) * SECTOR_BYTES),
  );
}

/** `undefined` for a journal that was erased, overwritten or never finished. */
export function decodeJournal(sectors: Uint8Array[], serialNumber: number): Journal | undefined {
  const outer = new Reader(concatBytes(sectors));
  const [length, crc] = [outer.word(), outer.word()];
  const body = outer.bytes(length);
  if (length === 0 || crc32(body, serialNumber) !== crc) return undefined;
  if (body[0] !== VERSION) throw new BootRomError('newer-journal', `version ${body[0]!}`);

  const reader = new Reader(inflateSync(body.subarray(1)));
  const [stepCount, invisibleSteps, witnessCount] = [reader.word(), reader.word(), reader.word()];
  const steps = Array.from({ length: stepCount }, () => ({
    sector: reader.word(),
    before: reader.bytes(SECTOR_BYTES),
    bytes: reader.bytes(SECTOR_BYTES),
  }));
  const witnesses = Array.from({ length: witnessCount }, () => ({
    sector: reader.word(),
    crc: reader.word(),
  }));
  return { steps, invisibleSteps, witnesses };
}

function padded(bytes: Uint8Array): Uint8Array {
  const whole = new Uint8Array(Math.ceil(bytes.length / SECTOR_BYTES) * SECTOR_BYTES);
  whole.set(bytes);
  return whole;
}

class Reader {
  private offset = 0;

  constructor(private readonly source: Uint8Array) {}

  word(): number {
    return viewOf(this.bytes(4)).getUint32(0, true);
  }

  bytes(length: number): Uint8Array {
    return this.source.slice(this.offset, (this.offset += length));
  }
}
