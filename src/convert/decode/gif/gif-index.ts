import type { Area, Size } from '../../images.ts';
import { LIMITS } from '../../limits.ts';
import type { Task } from '../clip.ts';
import { checkFrameCount, checkPixels, damaged } from '../problems.ts';
import { LONGEST_HEAD, headLength, readBlock } from './blocks.ts';
import type { FileWindow } from './file-window.ts';
import { parseHeader, parseScreen, type FrameHeader, type GifScreen } from './frame.ts';

/** Where a frame is in the file, and what must be known of it before it is read. */
interface Entry {
  header: FrameHeader;
  start: number;
  length: number;
  /** The earliest frame that still shows in this one. Drawing can start from there. */
  base: number;
}

export interface GifIndex {
  screen: GifScreen;
  entries: Entry[];
  isCutShort: boolean;
}

const NO_CONTROL = new Uint8Array();

export async function* indexGif(window: FileWindow): Task<GifIndex> {
  const head = await window.from(0, LONGEST_HEAD);
  if (head.length <= headLength(head)) throw damaged('GIF');
  const screen = parseScreen(head.subarray(0, headLength(head)));
  checkPixels(screen, LIMITS.animatedPixels);
  if (screen.width * screen.height === 0) throw damaged('GIF');

  const entries: Entry[] = [];
  let control = NO_CONTROL;
  let base = 0;
  for (let start = headLength(head); ;) {
    const { kind, bytes } = await readBlock(window, start);
    if (kind === 'end') return { screen, entries, isCutShort: false };
    if (kind === 'broken' && entries.length === 0) throw damaged('GIF');
    if (kind === 'broken') return { screen, entries, isCutShort: true };
    if (kind === 'image') {
      const header = parseHeader(control, bytes);
      checkPixels(header.area, LIMITS.animatedPixels);
      checkFrameCount(entries.length + 1);
      if (hidesAll(header, screen)) base = entries.length;
      entries.push({ header, start, length: bytes.length, base });
      if (header.disposal === 'clear' && covers(header.area, screen)) base = entries.length;
    }
    if (kind !== 'other') control = kind === 'control' ? bytes.slice() : NO_CONTROL;
    start += bytes.length;
    yield { done: start, total: window.file.size };
  }
}

function hidesAll({ area, transparentIndex, disposal }: FrameHeader, screen: Size): boolean {
  return covers(area, screen) && transparentIndex === undefined && disposal !== 'restore';
}

function covers({ left, top, width, height }: Area, screen: Size): boolean {
  return left === 0 && top === 0 && width >= screen.width && height >= screen.height;
}
