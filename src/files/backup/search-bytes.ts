import { unzipSync } from 'fflate';
import { utf8 } from '../../support/bytes.ts';

/** How much of a zip on the card, such as an earlier backup or a Word file, is searched. */
const MAX_UNPACKED = { fileBytes: 1_000_000, totalBytes: 20_000_000 };

/** The small files in a zip. None for anything else. */
export function unpacked(bytes: Uint8Array): Uint8Array[] {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) return [];
  let total = 0;
  const filter = ({ originalSize }: { originalSize: number }) =>
    originalSize <= MAX_UNPACKED.fileBytes && (total += originalSize) <= MAX_UNPACKED.totalBytes;
  try {
    return Object.values(unzipSync(bytes, { filter }));
  } catch {
    return [];
  }
}

/** As editors, addresses and JSON spell it. */
export function encodingsOf(value: string): Uint8Array[] {
  const units = Array.from({ length: value.length }, (_, at) => value.charCodeAt(at));
  const spellings = [value, encodeURIComponent(value), JSON.stringify(value).slice(1, -1)];
  return [
    ...spellings.map(utf8),
    Uint8Array.from(units),
    Uint8Array.from(units.flatMap((unit) => [unit & 0xff, unit >> 8])),
    Uint8Array.from(units.flatMap((unit) => [unit >> 8, unit & 0xff])),
  ];
}

export function contains(bytes: Uint8Array, pattern: Uint8Array): boolean {
  // Zeros are common in any file, so the search starts from another byte.
  const anchor = pattern[0] === 0 ? 1 : 0;
  for (let at = 0; (at = bytes.indexOf(pattern[anchor]!, at)) >= 0; at++) {
    const start = at - anchor;
    if (pattern.every((byte, index) => byte === bytes[start + index])) return true;
  }
  return false;
}
