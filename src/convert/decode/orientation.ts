import { viewOf } from '../../support/bytes.ts';
import { heifBoxes, heifItemStart, tagAt, webpChunks } from './containers.ts';
import type { Format } from './sniff.ts';

/** What makes a stored picture upright, in the order of the editor's controls. Turns are clockwise. */
export interface MirrorThenTurn {
  mirror: boolean;
  rotation: number;
}

const ORIENTATION_TAG = 274;
/** For the tag's values 1 to 8. */
const ROTATIONS = [0, 0, 180, 180, -90, 90, 90, -90];
const MIRRORED = [2, 4, 5, 7];

/** Where EXIF data starts, in the formats whose decoders do not all follow it. */
const EXIF_FINDERS: Partial<Record<Format, (file: DataView) => number | undefined>> = {
  WebP(file) {
    const chunk = [...webpChunks(file)].find(({ type }) => type === 'EXIF');
    return chunk && chunk.start + (tagAt(file, chunk.start) === 'Exif' ? 6 : 0);
  },
  HEIC(file) {
    // Cameras state a turn in these boxes, which every decoder follows, and repeat it in EXIF.
    const isStated = (type: string) => heifBoxes(file, ['meta', 'iprp', 'ipco', type]).length > 0;
    if (isStated('irot') || isStated('imir')) return undefined;
    const item = heifItemStart(file, 'Exif');
    return item && item + 4 + file.getUint32(item);
  },
};

export function orientationOf(tagValue: number): MirrorThenTurn {
  return { mirror: MIRRORED.includes(tagValue), rotation: ROTATIONS[tagValue - 1] ?? 0 };
}

/**
 * Takes the orientation out of a file's EXIF data, which is left saying "upright". Decoders differ
 * in whether they follow it, and this way none does.
 */
export function takeOrientation(format: Format, bytes: Uint8Array): MirrorThenTurn | undefined {
  const file = viewOf(bytes);
  try {
    const start = EXIF_FINDERS[format]?.(file);
    if (start === undefined) return undefined;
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
