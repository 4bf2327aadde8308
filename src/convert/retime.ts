import { Problem } from '../support/problem.ts';
import { LIMITS } from './limits.ts';
import { inPlayOrder } from './play-order.ts';
import type { EditSettings } from './settings.ts';

/** A frame of the source, and for how many of the display's frames it stays. */
export interface Shot {
  index: number;
  length: number;
}

interface KeptFrame {
  index: number;
  /** In milliseconds from the start of the trim. */
  end: number;
}

/** In milliseconds. Stops rounding errors from tipping a moment into the frame before. */
const NUDGE = 1e-6;

/** The frame on show at a fraction of the duration. `delays` are in milliseconds. */
export function frameAt(delays: readonly number[], position: number): number {
  const moment = position * totalOf(delays) + NUDGE;
  let end = 0;
  const index = delays.findIndex((delay) => (end += delay) > moment);
  return index < 0 ? delays.length - 1 : index;
}

/** Chooses what each frame of the display shows. With no frame rate, it shows only one. */
export function retime(
  delays: readonly number[],
  settings: EditSettings,
  framesPerSecond: number | undefined,
): Shot[] {
  const kept = keptFrames(delays, settings);
  if (framesPerSecond === undefined || kept.length < 2) {
    return [{ index: frameAt(delays, settings.trimStart), length: 1 }];
  }
  const shots =
    settings.timing === 'every-frame'
      ? kept.map(({ index }) => ({ index, length: 1 }))
      : timedShots(kept, framesPerSecond, settings.speed);
  checkLength(totalOf(inPlayOrder(shots, settings).map(({ length }) => length)));
  return shots;
}

function timedShots(kept: readonly KeptFrame[], framesPerSecond: number, speed: number): Shot[] {
  const duration = kept.at(-1)!.end;
  const length = Math.max(1, Math.round((duration / 1000 / speed) * framesPerSecond));
  const framesBy = (moment: number) => Math.ceil(((moment - NUDGE) / duration) * length);
  return kept
    .map(({ index, end }, at) => ({
      index,
      length: framesBy(end) - framesBy(kept[at - 1]?.end ?? 0),
    }))
    .filter((shot) => shot.length > 0);
}

export function totalOf(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** What trimming and stepping leave. Each frame lasts until the next. */
export function keptFrames(
  delays: readonly number[],
  { trimStart, trimEnd, frameStep }: EditSettings,
) {
  const [from, to] = [trimStart * totalOf(delays), trimEnd * totalOf(delays)];
  const kept: KeptFrame[] = [];
  let start = 0;
  let seen = 0;
  delays.forEach((delay, index) => {
    const end = Math.min(start + delay, to);
    if (end - Math.max(start, from) > NUDGE) {
      if (seen++ % frameStep === 0) kept.push({ index, end: 0 });
      kept.at(-1)!.end = end - from;
    }
    start += delay;
  });
  return kept;
}

function checkLength(frames: number): void {
  const limit = LIMITS.convertedFrames;
  if (frames > limit) throw new Problem('convert/result-too-long', { frames, limit });
}
