import type { Picture } from '../../displays/picture.ts';
import type { FileFormat } from '../../displays/profile.ts';
import type { Viewport } from '../fit/fitter.ts';
import type { Raster, Size } from '../images.ts';
import type { Warning } from '../warning.ts';
import type { MirrorThenTurn } from './orientation.ts';

/** A source of any format, opened. It holds at most a frame or two of an animation. */
export interface Clip extends Size {
  readonly format: string;
  /** How long each frame lasts, in milliseconds. A still has one frame, of no length. */
  readonly delays: readonly number[];
  /** From a camera or a screen recorder, and so not pixel art. Its frames may come reduced. */
  readonly isFootage?: boolean;
  /** Any frame can be reached directly, but each is slow to decode. */
  readonly isSlowToRead?: boolean;
  /** Damage can come to light while frames are read. */
  readonly warnings: Set<Warning>;
  /** Where the source is a display's own file, and fit to be sent as it is. */
  readonly exact?: { format: FileFormat; picture: Picture };
  /** Not applied to the frames: owners have turned such pictures by hand, and stored that. */
  readonly orientation?: MirrorThenTurn;
  /** Of a drawing: just its content, in more detail. */
  readonly closeUp?: Clip;
  /**
   * Each reader has its own place in the clip. Text is laid out to suit the viewport, and video is
   * reduced to what it needs at this zoom.
   */
  reader(viewport: Viewport, zoom: number): FrameReader;
  close?(): void;
}

export interface FrameReader {
  /**
   * A frame, valid until the next call. All have one size, which may be below the clip's. Where the
   * way to a frame is long this takes one step and gives nothing: ask again.
   */
  read(index: number): Promise<Raster | undefined> | Raster | undefined;
  close?(): void;
}

export interface Progress {
  done: number;
  total: number;
}

/**
 * Long work that reports often, and that stops when no more is asked of it. It must await a promise
 * that it returns, because WebKit does not.
 */
export type Task<Result, Report = Progress> = AsyncGenerator<Report, Result>;

export const STILL: readonly number[] = [0];

/** Browsers take a delay of 10 ms or less for a mistake, and show the frame for 100 ms. */
export function asBrowsersPlay(delay: number): number {
  return delay < 11 ? 100 : delay;
}
