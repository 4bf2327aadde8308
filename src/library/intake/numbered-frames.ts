import { FRAMES_EXTENSION, joinFrames } from '../../convert/decode/frame-sequence.ts';
import { compareNames, type LibraryPicture } from '../library-picture.ts';

/** Two numbered pictures are more often a coincidence. */
const LEAST_FRAMES = 3;
const NUMBERS = /\d+/g;

export interface NumberedFrames {
  /** What their names start with. It may be empty. */
  name: string;
  /** In the order of their numbers. */
  frames: LibraryPicture<Blob>[];
}

/** The longest series of stills whose names differ only in their numbers, if there is one. */
export function findNumberedFrames(
  pictures: readonly LibraryPicture[],
): NumberedFrames | undefined {
  const series = new Map<string, Map<string, LibraryPicture<Blob>>>();
  for (const picture of pictures.filter(isStillFile)) {
    const pattern = picture.name.replace(NUMBERS, '0');
    if (!series.has(pattern)) series.set(pattern, new Map());
    series.get(pattern)!.set(picture.name, picture);
  }
  const [longest] = [...series.values()].sort((a, b) => b.size - a.size);
  if (!longest || longest.size < LEAST_FRAMES) return undefined;
  const frames = [...longest.values()].sort((a, b) => compareNames(a.name, b.name));
  return { name: frames[0]!.name.replace(/[\s_.(#-]*\d.*$/, ''), frames };
}

/** A file to add like any other. */
export function joinedFile({ frames }: NumberedFrames, name: string): File {
  return new File([joinFrames(frames.map(({ source }) => source))], name + FRAMES_EXTENSION);
}

function isStillFile(picture: LibraryPicture): picture is LibraryPicture<Blob> {
  return picture.source instanceof Blob && !picture.animated;
}
