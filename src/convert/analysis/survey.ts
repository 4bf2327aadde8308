import { distance } from '../colour.ts';
import type { Clip, Task } from '../decode/clip.ts';
import type { Extent, Viewport } from '../fit/fitter.ts';
import { findBackdrop, type Backdrop } from './backdrop.ts';
import { isDim } from './exposure.ts';
import { ExtentFinder } from './extent.ts';
import { readFrame, sampleOf, spread, type Sample } from './frames.ts';
import { looksLikePixelArt } from './pixel-art.ts';

const MOST_SAMPLES = 6;
/** Content that moves is followed through more frames than are sampled. */
const MOST_FRAMES = 48;
/** An animation is decoded from its start, so only this many of its pixels are looked at. */
const MOST_PIXELS = 100_000_000;

/** What a look through a clip finds. It does not depend on the settings. */
export interface Survey {
  samples: readonly Sample[];
  /** Absent unless the frames share it. */
  backdrop?: Backdrop;
  /** Of the content, in all frames. */
  extent?: Extent;
  isPixelArt: boolean;
}

export async function* surveyClip(clip: Clip, viewport: Viewport): Task<Survey> {
  const reader = clip.reader(viewport, 1);
  try {
    const first = yield* readFrame(reader, 0);
    const samples = [sampleOf(first)];
    const backdrop = findBackdrop(samples[0]!);
    const isPixelArt = !clip.isFootage && looksLikePixelArt(first, samples[0]!);
    // No later frame can change what suits a bright picture that fills its frame.
    if (!backdrop && !isDim(samples)) return { samples, isPixelArt };

    const finder = backdrop && new ExtentFinder(first.width, first.height, backdrop);
    finder?.add(first);
    const indices = framesToVisit(clip);
    const sampled = spread(indices, MOST_SAMPLES);
    for (const [done, index] of [...indices.entries()].slice(1)) {
      const raster = yield* readFrame(reader, index);
      finder?.add(raster);
      if (sampled.includes(index)) samples.push(sampleOf(raster));
      yield { done, total: indices.length };
    }
    if (!backdrop || !isShared(backdrop, samples)) return { samples, isPixelArt };
    const sawAll = indices.at(-1) === clip.delays.length - 1;
    return { samples, isPixelArt, backdrop, extent: sawAll ? finder?.extent() : undefined };
  } finally {
    reader.close?.();
  }
}

function framesToVisit({ isSlowToRead, delays, width, height }: Clip): readonly number[] {
  const all = [...delays.keys()];
  if (isSlowToRead) return spread(all, MOST_SAMPLES);
  return spread(all.slice(0, Math.ceil(MOST_PIXELS / (width * height))), MOST_FRAMES);
}

function isShared(backdrop: Backdrop, samples: readonly Sample[]): boolean {
  const alike = samples
    .slice(1)
    .map(findBackdrop)
    .filter((each) => each?.kind === backdrop.kind)
    .filter((each) => distance(each!.colour, backdrop.colour) <= backdrop.tolerance);
  return 1 + alike.length > (2 / 3) * samples.length;
}
