import { viewOf } from '../../support/bytes.ts';
import type { Size } from '../images.ts';
import { heifBoxes, pngChunks, tagAt } from './containers.ts';
import type { Format } from './sniff.ts';

export interface Header extends Size {
  animated: boolean;
}

const READERS: Partial<Record<Format, (file: DataView) => Header | undefined>> = {
  PNG: pngHeader,
  JPEG: jpegHeader,
  WebP: webpHeader,
  BMP: bmpHeader,
  AVIF: avifHeader,
};

/** What a file says of itself, so that a huge picture is refused before anything decodes it. */
export function readHeader(format: Format, bytes: Uint8Array): Header | undefined {
  try {
    return READERS[format]?.(viewOf(bytes));
  } catch (error) {
    if (error instanceof RangeError) return undefined; // The file ends inside its header.
    throw error;
  }
}

function pngHeader(file: DataView): Header {
  const size = { width: file.getUint32(16), height: file.getUint32(20) };
  for (const { type } of pngChunks(file)) {
    if (type === 'acTL' || type === 'IDAT') return { ...size, animated: type === 'acTL' };
  }
  return { ...size, animated: false };
}

function jpegHeader(file: DataView): Header {
  const at = jpegFrameStart(file);
  return { width: file.getUint16(at + 7), height: file.getUint16(at + 5), animated: false };
}

/** Where the marker is that tells a JPEG's coding and size. */
export function jpegFrameStart(file: DataView): number {
  const isFrameStart = (marker: number) =>
    marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
  for (let at = 2; ;) {
    const marker = file.getUint8(at + 1);
    if (file.getUint8(at) !== 0xff || marker === 0xff) at++;
    else if (!isFrameStart(marker)) at += 2 + file.getUint16(at + 2);
    else return at;
  }
}

function webpHeader(file: DataView): Header {
  const bits = (at: number, skip: number, count: number) =>
    (file.getUint32(at, true) >>> skip) & (2 ** count - 1);
  switch (tagAt(file, 12)) {
    case 'VP8X':
      return {
        width: bits(24, 0, 24) + 1,
        height: bits(27, 0, 24) + 1,
        animated: !!bits(20, 1, 1),
      };
    case 'VP8L':
      return { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1, animated: false };
    default:
      return { width: bits(26, 0, 14), height: bits(26, 16, 14), animated: false };
  }
}

function bmpHeader(file: DataView): Header {
  const isOldKind = file.getUint32(14, true) === 12;
  const width = isOldKind ? file.getUint16(18, true) : file.getInt32(18, true);
  const height = isOldKind ? file.getUint16(20, true) : file.getInt32(22, true);
  return { width, height: Math.abs(height), animated: false };
}

/** Every image in the file, tiles and thumbnails too, has a size property. The largest counts. */
function avifHeader(file: DataView): Header {
  const sizes = heifBoxes(file, ['meta', 'iprp', 'ipco', 'ispe']);
  const largest = (at: number) =>
    Math.max(0, ...sizes.map(({ start }) => file.getUint32(start + at)));
  return { width: largest(4), height: largest(8), animated: tagAt(file, 8) === 'avis' };
}
