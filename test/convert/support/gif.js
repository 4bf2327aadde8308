// Writes GIFs block by block, so that a test can also write the odd and the broken ones.

import { concatBytes, utf8 } from '../../../src/support/bytes.ts';

const PALETTE = [
  [0, 0, 0],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];
export const DISPOSAL = { keep: 1, clear: 2, restore: 3 };

const word = (value) => [value & 255, value >> 8];
const paletteFlags = (palette) => (palette ? 0x80 | (Math.log2(palette.length) - 1) : 0);

export function gif({ width, height, palette = PALETTE }, blocks) {
  const screen = [...word(width), ...word(height), paletteFlags(palette), 0, 0];
  return new Blob([
    concatBytes([utf8('GIF89a'), screen, palette.flat()]),
    ...blocks,
    Uint8Array.of(0x3b),
  ]);
}

/** `delay` is in milliseconds. */
export function control({ delay = 100, disposal = DISPOSAL.keep, transparent } = {}) {
  const flags = (disposal << 2) | (transparent === undefined ? 0 : 1);
  return extension(0xf9, [flags, ...word(delay / 10), transparent ?? 0]);
}

export function extension(label, data) {
  return concatBytes([[0x21, label], chunked(data)]);
}

/** `indices` are in the order stored. `codes` stands in for their compressed form. */
export function image({ left = 0, top = 0, width, height, palette, interlaced, ...pixels }) {
  const { indices, codeSize = 2, codes = compress(indices, codeSize) } = pixels;
  const flags = paletteFlags(palette) | (interlaced ? 0x40 : 0);
  const descriptor = [0x2c, ...[left, top, width, height].flatMap(word), flags];
  return concatBytes([descriptor, palette?.flat() ?? [], [codeSize], chunked(codes)]);
}

/** An animation whose frames are each one colour of the palette. */
export function plainGif(frames, size = { width: 4, height: 4 }) {
  const plain = (index) =>
    image({ ...size, indices: new Uint8Array(size.width * size.height).fill(index) });
  return gif(
    size,
    frames.flatMap(([index, delay]) => [control({ delay }), plain(index)]),
  );
}

function chunked(data) {
  const chunks = [];
  for (let at = 0; at < data.length; at += 255) {
    const chunk = data.slice(at, at + 255);
    chunks.push([chunk.length], chunk);
  }
  return concatBytes([...chunks, [0]]);
}

/** LZW that keeps using its table once it is full, as the format allows. */
export function compress(indices, codeSize) {
  const clearCode = 1 << codeSize;
  const table = new Map();
  const bytes = [];
  let [bits, bitCount, width] = [0, 0, codeSize + 1];
  const write = (code) => {
    bits |= code << bitCount;
    for (bitCount += width; bitCount >= 8; bitCount -= 8, bits >>= 8) bytes.push(bits & 255);
  };

  write(clearCode);
  let prefix = indices[0];
  for (let at = 1; at < indices.length; at++) {
    const key = (prefix << 8) | indices[at];
    if (table.has(key)) {
      prefix = table.get(key);
      continue;
    }
    write(prefix);
    const next = clearCode + 2 + table.size;
    if (next < 4096) table.set(key, next);
    if (next === 1 << width && width < 12) width++;
    prefix = indices[at];
  }
  write(prefix);
  write(clearCode + 1);
  return [...bytes, bits];
}
