import { CardError } from '../../card/card-error.ts';
import type { Card } from '../../card/card.ts';
import { safeName, unusedName } from '../../card/names.ts';
import { isFile } from '../../card/operations.ts';
import { joinPath, nameOf, parentOf } from '../../card/path.ts';
import type { Selection } from '../../displays/modes.ts';
import { hasHighLevels } from '../../rdc/faults.ts';
import {
  fileSize,
  frameOffset,
  frameSize,
  HEADER_SIZE,
  headerIn,
  MAX_SIDE,
  type RdcHeader,
} from '../../rdc/header.ts';
import { padRdc, repairRdc } from '../../rdc/repair.ts';
import type { JobOptions } from '../../support/job.ts';

/** Why the firmware cannot show a file as a selected picture. */
export type PictureFault =
  | 'not-a-picture'
  /** Crashes the firmware. */
  | 'oversized'
  | 'odd-height'
  /** Holds fewer frames than its header counts. */
  | 'incomplete'
  | 'high-levels'
  /** Leaves part of the previous screen standing, in a mode that never clears it. */
  | 'too-small';

const FRAMES_PER_READ = 64;
/** High levels only show as stray light, so they are not worth a long wait. */
const SLOW_CARD_PATIENCE_MS = 4000;

/** The modes that show these draw over the previous screen without clearing it. */
export function mustCoverDisc(selection: Selection): boolean {
  return selection !== 'clockFace';
}

/** Checks a file that is at hand. */
export function faultInFile(file: Uint8Array, selection: Selection): PictureFault | undefined {
  const fault = faultInHeader(headerIn(file), file.length, selection);
  return fault ?? (hasHighLevels(file.subarray(HEADER_SIZE)) ? 'high-levels' : undefined);
}

/** Checks a file on the card. On a slow one, levels are checked in as many frames as time allows. */
export async function faultOnCard(
  card: Card,
  path: string,
  selection: Selection,
  { signal, onProgress }: JobOptions = {},
): Promise<PictureFault | undefined> {
  const entry = await card.stat(path);
  if (!entry) throw new CardError('not-found', path);
  const header =
    entry.kind === 'file' ? headerIn(await card.read(path, { length: HEADER_SIZE })) : undefined;
  const fault = faultInHeader(header, entry.size, selection);
  if (fault || !header) return fault;

  const framesPerRead = card.slow ? 1 : FRAMES_PER_READ;
  const reads = Math.ceil(header.frameCount / framesPerRead);
  const deadline = card.slow ? Date.now() + SLOW_CARD_PATIENCE_MS : Infinity;
  for (let done = 0; done < reads && (done < 2 || Date.now() < deadline); done++) {
    // The last frame comes first, since a failed upload damages the end of a file.
    const offset = frameOffset(header, ((done + reads - 1) % reads) * framesPerRead);
    const length = framesPerRead * frameSize(header);
    if (hasHighLevels(await card.read(path, { offset, length, signal }))) return 'high-levels';
    onProgress?.(done + 1, reads);
  }
  return undefined;
}

/** Whether the firmware would crash on it. A file that is missing is only not drawn. */
export async function isOversizedOnCard(card: Card, path: string): Promise<boolean> {
  if (!(await isFile(card, path))) return false;
  return isOversizedFile(await card.read(path, { length: HEADER_SIZE }));
}

/** The same for a file that is at hand, or its start. */
export function isOversizedFile(file: Uint8Array): boolean {
  const start = file.subarray(0, HEADER_SIZE);
  if (start.length < HEADER_SIZE) return false;
  const header = headerIn(start);
  // The firmware takes any twelve bytes for a header, and those of other files are huge numbers.
  return header ? isOversized(header) : start.some((byte) => byte !== 0);
}

function faultInHeader(
  header: RdcHeader | undefined,
  length: number,
  selection: Selection,
): PictureFault | undefined {
  if (!header) return 'not-a-picture';
  if (isOversized(header)) return 'oversized';
  if (header.height % 2 === 1) return 'odd-height';
  if (header.frameCount === 0 || length < fileSize(header)) return 'incomplete';
  const coversDisc = header.width === MAX_SIDE && header.height === MAX_SIDE;
  return mustCoverDisc(selection) && !coversDisc ? 'too-small' : undefined;
}

function isOversized({ width, height }: RdcHeader): boolean {
  return width > MAX_SIDE || height > MAX_SIDE;
}

/** Puts a copy that any mode can show beside a picture, replacing nothing. Resolves to its path. */
export async function writeRepairedCopy(
  card: Card,
  original: string,
  job: JobOptions,
): Promise<string> {
  const file = padRdc(repairRdc(await card.read(original, job)));
  const folder = parentOf(original);
  const taken = (await card.list(folder, job)).map(({ name }) => name);
  const path = joinPath(folder, unusedName(safeName(nameOf(original), 'file'), taken));
  await card.write(path, file, job);
  return path;
}
