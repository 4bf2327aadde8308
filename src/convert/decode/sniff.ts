import { gunzipped } from './gunzip.ts';
import { afterPrologue, xmlText } from './xml-text.ts';

/** Enough to get past the comments and declarations at the top of an SVG. */
const HEAD_BYTES = 64 * 1024;

/** Tried in order, on the start of the file read as one character a byte. */
const SIGNATURES = [
  ['GIF', /^GIF8[79]a/],
  ['PNG', /^\x89PNG\r\n/],
  ['JPEG', /^\xff\xd8\xff/],
  ['WebP', /^RIFF.{4}WEBP/s],
  ['BMP', /^BM.{12}[\f(48@l|]\0\0\0/s],
  ['ICO', /^\0\0\cA\0[^\0]\0/],
  ['TIFF', /^(II[*+]\0|MM\0[*+])/],
  ['JPEG XL', /^(\xff\n|\0\0\0\fJXL )/],
  ['Photoshop', /^8BPS/],
  ['PDF', /^%PDF-/],
  ['frames', /^RDFRAMES/],
  ['AVIF', /^\0\0\0.ftyp(.{4}){0,8}avi[fs]/s],
  ['HEIC', /^\0\0\0.ftyp(he[iv][cxms]|m[is]f1)/s],
  ['video', /^(.{4}(ftyp|moov|mdat|wide)|\0\0.{2}(free|skip|pnot)|\cZE\xdf\xa3)/s],
  ['video', /^(OggS|RIFF.{4}AVI |FLV\cA|0&\xb2u|\0\0\cA\xba)/s],
  // An MPEG transport stream is packets that each start with G. Camcorders add four bytes to each.
  ['video', /^((G.{187}){3}|(.{4}G.{187}){3})/s],
] as const;

/** A Lottie animation is JSON that states its frame rate, its first and last frame, and more. */
const LOTTIE_KEYS = [/^\s*\{/, /"fr"\s*:\s*\d/, /"ip"\s*:/, /"op"\s*:/];

export type Format = (typeof SIGNATURES)[number][0] | 'SVG' | 'Lottie';

/** A file's format, from its bytes alone. Displays' own formats have no signature. */
export async function sniff(file: Blob): Promise<Format | undefined> {
  const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
  const start = String.fromCharCode(...head.subarray(0, 1024));
  const signed = SIGNATURES.find(([, signature]) => signature.test(start));
  return signed?.[0] ?? textFormat(await gunzipped(new Blob([head]), HEAD_BYTES));
}

async function textFormat(head: Blob): Promise<Format | undefined> {
  const text = xmlText(new Uint8Array(await head.slice(0, HEAD_BYTES).arrayBuffer()));
  if (/^<(\w+:)?svg[\s>]/.test(afterPrologue(text))) return 'SVG';
  return LOTTIE_KEYS.every((key) => key.test(text)) ? 'Lottie' : undefined;
}
