import { viewOf } from '../../support/bytes.ts';
import { tagAt, webpChunks } from './containers.ts';

/** What makes a stored picture upright: first mirror it, then turn it clockwise. */
export interface Orientation {
  mirror: boolean;
  rotation: number;
}

const ORIENTATION_TAG = 274;
/** For the tag's values 1 to 8. */
const ROTATIONS = [0, 0, 180, 180, -90, 90, 90, -90];
const MIRRORED = [2, 4, 5, 7];

export function orientationOf(tagValue: number): Orientation {
  return { mirror: MIRRORED.includes(tagValue), rotation: ROTATIONS[tagValue - 1] ?? 0 };
}

/**
 * Takes the orientation out of a WebP's EXIF data, which is left saying "upright". Browsers differ
 * in whether they follow it, and this way none does.
 */
export function takeWebpOrientation(bytes: Uint8Array): Orientation | undefined {
  const file = viewOf(bytes);
  const exif = [...webpChunks(file)].find(({ type }) => type === 'EXIF');
  if (!exif) return undefined;
  try {
    const start = exif.start + (tagAt(file, exif.start) === 'Exif' ? 6 : 0);
    const littleEndian = tagAt(file, start).startsWith('II');
    const directory = start + file.getUint32(start + 4, littleEndian);
    for (let entry = 0; entry < file.getUint16(directory, littleEndian); entry++) {
      const at = directory + 2 + 12 * entry;
      if (file.getUint16(at, littleEndian) !== ORIENTATION_TAG) continue;
      const orientation = orientationOf(file.getUint16(at + 8, littleEndian));
      file.setUint16(at + 8, 1, littleEndian);
      return orientation;
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error; // Damaged EXIF data leaves the picture usable.
  }
  return undefined;
}
