import type { Raster } from '../images.ts';
import { LIMITS } from '../limits.ts';
import type { Warning } from '../warning.ts';
import { STILL, type Clip } from './clip.ts';
import { decodeHeic } from './heic/decode-heic.ts';
import { checkPixels, damaged, unsupported } from './problems.ts';
import { readImage, sizeOf } from './read-image.ts';
import type { Format } from './sniff.ts';
import { decodeTiff } from './tiff/decode-tiff.ts';

/** If the browser rejects one of these, the file is at fault. */
const READ_EVERYWHERE: readonly Format[] = ['PNG', 'JPEG', 'GIF', 'WebP', 'AVIF', 'BMP', 'ICO'];
/** For where the browser has no decoder of its own. */
const OWN_DECODERS: Partial<Record<Format, (file: Blob) => Promise<ImageBitmap>>> = {
  HEIC: decodeHeic,
  TIFF: decodeTiff,
};

export function isStillFormat(format: Format | undefined): format is Format {
  return format !== undefined && (READ_EVERYWHERE.includes(format) || format in OWN_DECODERS);
}

/** Upright and with its colour profile applied. */
export async function decodeStill(file: Blob, format: Format): Promise<ImageBitmap> {
  // Slicing drops the media type, which comes from the file's name and may be wrong.
  const bitmap = await createImageBitmap(file.slice()).catch((error: unknown) => {
    if (!isStillFormat(format)) throw unsupported(format);
    return OWN_DECODERS[format]?.(file) ?? Promise.reject(damaged(format, error));
  });
  checkPixels(bitmap, LIMITS.pixels);
  return bitmap;
}

export async function openStill(
  file: Blob,
  format: Format,
  warnings: Warning[] = [],
): Promise<Clip> {
  const bitmap = await decodeStill(file, format);
  return { ...sizeOf(bitmap), ...stillClip(await readImage(bitmap), format, warnings) };
}

export function stillClip(raster: Raster, format: string, warnings: Warning[]) {
  return {
    format,
    delays: STILL,
    warnings: new Set(warnings),
    reader: () => ({ read: () => raster }),
  };
}
