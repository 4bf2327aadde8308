import { concatBytes, utf8, viewOf, type Bytes } from '../../support/bytes.ts';
import { Problem } from '../../support/problem.ts';

/** A message's arguments or results, field by field. */
export type Fields = readonly Uint8Array[];

export const u8 = (value: number) => littleEndian(value, 1);
export const u16 = (value: number) => littleEndian(value, 2);
export const u32 = (value: number) => littleEndian(value, 4);
export const i8 = (value: number) => u8(value & 0xff);

/** The protocol's `text`: any bytes but NUL. A string goes as UTF-8. */
export function text(value: string | Uint8Array): Bytes {
  const bytes = typeof value === 'string' ? utf8(value) : value;
  return concatBytes([u16(bytes.length), bytes]);
}

function littleEndian(value: number, length: number): Bytes {
  if (!Number.isInteger(value) || value < 0 || value >= 256 ** length) {
    throw new RangeError(`${value} does not fit in a field of ${8 * length} bits.`);
  }
  return Uint8Array.from({ length }, (_, index) => value >>> (8 * index));
}

/** A message that passed its checksum, yet cannot be what the protocol describes. */
export class MalformedMessage extends Problem<'link/malformed'> {
  constructor() {
    super('link/malformed', {});
  }
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** Reads fields in order. Throws a `MalformedMessage` where one is missing. */
export class FieldReader {
  constructor(private unread: Uint8Array) {}

  u8(): number {
    return viewOf(this.take(1)).getUint8(0);
  }

  i8(): number {
    return viewOf(this.take(1)).getInt8(0);
  }

  u16(): number {
    return viewOf(this.take(2)).getUint16(0, true);
  }

  u32(): number {
    return viewOf(this.take(4)).getUint32(0, true);
  }

  text(): string {
    return decoder.decode(this.textBytes());
  }

  /** A `text` that need not be UTF-8, such as a network's name. */
  textBytes(): Bytes {
    return this.take(this.u16()).slice();
  }

  /** Whether fields are left. An older RdLink does not send those that were added since. */
  get hasMore(): boolean {
    return this.unread.length > 0;
  }

  rest(): Uint8Array {
    return this.take(this.unread.length);
  }

  /** Reads one row after another, to the end. */
  rows<Row>(readRow: (fields: this) => Row): Row[] {
    const rows = [];
    while (this.unread.length > 0) rows.push(readRow(this));
    return rows;
  }

  take(length: number): Uint8Array {
    if (length > this.unread.length) throw new MalformedMessage();
    const taken = this.unread.subarray(0, length);
    this.unread = this.unread.subarray(length);
    return taken;
  }
}
