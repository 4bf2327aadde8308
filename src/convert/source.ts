import { choice, colour, number, readValues, text, toggle, type ValuesOf } from './controls.ts';
import type { EditSettings } from './settings.ts';
import type { Warning } from './warning.ts';

/** What a picture is made from: a file, whose type is read from its bytes, or typed text. */
export type Source = Blob | TypedText;

export const TEXT_CONTROLS = {
  /** Any script, up to `LIMITS.textLength`. Still, straight text keeps its line breaks and wraps. */
  text: text(''),
  /** `rim` applies to round displays; others show the text straight. */
  layout: choice('straight', 'rim'),
  scrolling: toggle(),
  colour: colour('#ffffff'),
  font: choice('sans-serif', 'serif', 'monospace'),
  bold: toggle(true),
  /** Letter height as a share of the display's height. Text shrinks where it must to fit. */
  size: number(0.4, { min: 0.1, max: 0.9, step: 0.01 }),
};

/** Plain data, safe to store. The edit's `background` goes behind it and its `speed` applies. */
export type TypedText = ValuesOf<typeof TEXT_CONTROLS>;

/** Valid typed text from anything, such as a stored record. */
export function completeText(stored: unknown): TypedText {
  return readValues(TEXT_CONTROLS, stored);
}

export const DEFAULT_TEXT: Readonly<TypedText> = completeText({});

export interface SourceInfo {
  /**
   * `GIF`, `PNG`, `video`, `text` and so on. A display's own files, `RDC` and `RD40`, keep their
   * exact levels on that display, whatever the style, until a setting changes their look.
   */
  format: string;
  /** In pixels, upright. */
  width: number;
  height: number;
  frameCount: number;
  /** In seconds; 0 for a still. */
  duration: number;
  warnings: Warning[];
}

export type Grid = Pick<EditSettings, 'sheetColumns' | 'sheetRows'>;

/** In milliseconds, for frames that come with no timing: numbered files, and a sheet's cells. */
export const UNTIMED_DELAY = 100;

export function cellCount({ sheetColumns, sheetRows }: Grid): number {
  return sheetColumns * sheetRows;
}

/** What there is to play, once a sprite sheet is cut up. */
export function playedInfo(info: SourceInfo, grid: Grid): SourceInfo {
  const frameCount = cellCount(grid);
  if (info.frameCount > 1 || frameCount === 1) return info;
  return { ...info, frameCount, duration: (frameCount * UNTIMED_DELAY) / 1000 };
}

/** For a file input's `accept`. */
export const ACCEPTED_FILES =
  'image/*,video/*,.heic,.heif,.tif,.tiff,.svgz,.tgs,.rdframes,.rdc,.rd40';
