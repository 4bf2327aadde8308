import { unzlibSync } from 'fflate';
import type { Bytes } from '../../../support/bytes.ts';
import type { Size } from '../../images.ts';
import { LIMITS } from '../../limits.ts';
import { checkPixels, damaged } from '../problems.ts';
import type { Directory } from './directory.ts';
import { expandFax, type FaxCoding } from './fax.ts';
import type { Kind } from './kind.ts';
import { expandLzw } from './lzw.ts';

/** A strip or a tile, still compressed. It may reach over the picture's edges. */
export interface Piece extends Size {
  left: number;
  top: number;
  bytes: Bytes;
}

export function* piecesOf(file: Bytes, page: Directory, size: Size): Generator<Piece> {
  const width = page.value('tileWidth', 0) || size.width;
  const height =
    page.value('tileHeight', 0) || Math.min(page.value('stripHeight', 0) || Infinity, size.height);
  checkPixels({ width, height }, LIMITS.pixels);
  // Old writers list tiles under the tags of strips, and leave out the length of a single strip.
  const starts = page.values(page.has('tileStarts') ? 'tileStarts' : 'stripStarts');
  const lengths = page.values(page.has('tileLengths') ? 'tileLengths' : 'stripLengths');
  for (let top = 0, index = 0; top < size.height; top += height) {
    for (let left = 0; left < size.width; left += width, index++) {
      const start = starts[index] ?? file.length;
      const length = lengths[index] || file.length - start;
      if (length <= 0 || start + length > file.length) throw damaged('TIFF');
      yield { left, top, width, height, bytes: file.subarray(start, start + length) };
    }
  }
}

export function bytesPerRow({ width }: Size, { samples, bits }: Kind): number {
  return Math.ceil((width * samples * bits) / 8);
}

/** A damaged piece may come out short. */
export function decompress(piece: Piece, page: Directory, kind: Kind): Uint8Array {
  const bytes = page.value('fillOrder', 1) === 2 ? piece.bytes.map(reverseBits) : piece.bytes;
  const count = piece.height * bytesPerRow(piece, kind);
  switch (kind.compression) {
    case 'LZW':
      return expandLzw(bytes, count);
    case 'Deflate':
      return unzlibSync(bytes, { out: new Uint8Array(count) });
    case 'PackBits':
      return expandRuns(bytes, count);
    case 'CCITT':
      return expandFax(bytes, piece, faxCodingOf(page));
    default:
      return bytes;
  }
}

function faxCodingOf(page: Directory): FaxCoding {
  const compression = page.value('compression', 1);
  if (compression !== 3) return compression === 2 ? 'runs' : 'group 4';
  return page.value('faxOptions', 0) & 1 ? 'group 3, 2D' : 'group 3';
}

function expandRuns(packed: Uint8Array, count: number): Uint8Array {
  const bytes = new Uint8Array(count);
  let to = 0;
  for (let at = 0; at < packed.length && to < count;) {
    const header = packed[at++]!;
    if (header > 128) bytes.fill(packed[at++]!, to, (to += 257 - header));
    else if (header < 128) for (let left = header; left >= 0; left--) bytes[to++] = packed[at++]!;
  }
  return bytes.subarray(0, to);
}

function reverseBits(byte: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 8; bit++) reversed = (reversed << 1) | ((byte >> bit) & 1);
  return reversed;
}
