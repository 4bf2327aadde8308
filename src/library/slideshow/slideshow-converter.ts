import type { Conversion, DisplayChoice } from '../../convert/conversion.ts';
import type { Size } from '../../convert/images.ts';
import { LIMITS } from '../../convert/limits.ts';
import { convertSource } from '../../convert/open-source.ts';
import type { Warning } from '../../convert/warning.ts';
import { blankFrame, type Panel } from '../../displays/panel.ts';
import type { Frame } from '../../displays/picture.ts';
import { displayFor } from '../../displays/registry.ts';
import type { JobOptions } from '../../support/job.ts';
import { isCancellation, Problem, toProblemData } from '../../support/problem.ts';
import { nextTask } from '../../support/time.ts';
import type { Slide, Slideshow } from '../library-picture.ts';
import { inParallel } from '../parallel.ts';
import { sameRecipe, type Recipe } from '../output/recipe.ts';
import { mixFrames } from './fade.ts';
import { DEFAULT_SECONDS } from './slideshow.ts';

const FADE_SECONDS = 0.5;

export interface SlideshowConversion extends Conversion {
  /** By the slide's id. */
  slides: ReadonlyMap<string, { seconds: number; warnings: Warning[] }>;
}

interface ConvertedSlide {
  recipe: Recipe;
  /** Of one loop. Frames that the slide's time does not reach are left out. */
  frames: readonly Frame[];
  loopLength: number;
  warnings: Warning[];
}

/** Converts one slideshow as it is edited. A new order, time or transition reuses the slides. */
export class SlideshowConverter {
  private readonly converted = new Map<string, ConvertedSlide>();

  /** A display that shows only stills gets the first slide. */
  async convert(
    { slides: all, transition }: Slideshow,
    display: DisplayChoice,
    job: JobOptions = {},
  ): Promise<SlideshowConversion> {
    const profile = displayFor(display.id);
    const panel = profile.panel(display.options);
    const rate = profile.framesPerSecond;
    const slides = rate ? all : all.slice(0, 1);
    for (const id of this.converted.keys()) {
      if (!slides.some((slide) => slide.id === id)) this.converted.delete(id);
    }

    const runs: Frame[][] = [];
    const facts = new Map<string, { seconds: number; warnings: Warning[] }>();
    let total = 0;
    const convert = (slide: Slide, job: JobOptions) => this.convertSlide(slide, display, job);
    for await (const { frames, loopLength, warnings } of inParallel(slides, convert, job)) {
      const slide = slides[runs.length]!;
      const length = lengthOf(slide, loopLength, rate);
      total += length;
      if (rate && total > LIMITS.convertedFrames) {
        const limitSeconds = LIMITS.convertedFrames / rate;
        throw new Problem('library/slideshow-too-long', { limitSeconds });
      }
      runs.push(Array.from({ length }, (_, at) => frames[at % loopLength]!));
      facts.set(slide.id, { seconds: length / (rate ?? 1), warnings });
    }
    if (rate && transition === 'fade' && runs.length > 1) {
      await addFades(runs, panel, Math.round(FADE_SECONDS * rate), job.signal);
    }
    const picture = { width: panel.width, height: panel.height, frames: runs.flat() };
    return { picture, sourceFrames: [], warnings: [], slides: facts };
  }

  private async convertSlide(slide: Slide, display: DisplayChoice, job: JobOptions) {
    const { id, name, source, settings } = slide;
    const profile = displayFor(display.id);
    const recipe = { source, settings, display };
    const needed = (loop: number) => Math.min(loop, lengthOf(slide, loop, profile.framesPerSecond));
    const kept = this.converted.get(id);
    if (kept && sameRecipe(kept.recipe, recipe) && kept.frames.length >= needed(kept.loopLength)) {
      return kept;
    }
    try {
      const { picture, warnings } = await convertSource(source, settings, display, job);
      const loopLength = picture.frames.length;
      const frames = picture.frames
        .slice(0, needed(loopLength))
        .map((frame) => placeOnPanel(frame, picture, profile.panel(display.options)));
      const converted = { recipe, frames, loopLength, warnings };
      this.converted.set(id, converted);
      return converted;
    } catch (error) {
      if (isCancellation(error)) throw error;
      throw new Problem('library/slide-failed', { name, cause: toProblemData(error) });
    }
  }
}

/** In frames. By default an animation plays whole, as often as it takes to last as a still does. */
function lengthOf({ seconds }: Slide, loopLength: number, rate: number | undefined): number {
  if (!rate) return 1;
  if (seconds !== undefined) return Math.max(1, Math.round(seconds * rate));
  return loopLength * Math.ceil((DEFAULT_SECONDS * rate) / loopLength);
}

/** The end of each run fades into the next, and the last into the first. No run gets longer. */
async function addFades(runs: Frame[][], panel: Panel, mostSteps: number, signal?: AbortSignal) {
  for (const [index, run] of runs.entries()) {
    const next = runs[(index + 1) % runs.length]![0]!;
    // The last step lands on the next slide's own first frame.
    const steps = Math.min(mostSteps, Math.floor(run.length / 2) + 1);
    for (let step = 1; step < steps; step++) {
      const at = run.length - steps + step;
      run[at] = mixFrames(panel, run[at]!, next, step / steps);
    }
    await nextTask();
    signal?.throwIfAborted();
  }
}

/**
 * A frame of the panel's size. An .rdc file stays exact, and so may be smaller: it goes to the
 * bottom left, where the display would draw it.
 */
function placeOnPanel(frame: Frame, { width, height }: Size, panel: Panel): Frame {
  if (width === panel.width && height === panel.height) return frame;
  const placed = blankFrame(panel);
  const rowLength = 3 * Math.min(width, panel.width);
  for (let up = 1; up <= Math.min(height, panel.height); up++) {
    const from = 3 * width * (height - up);
    placed.set(frame.subarray(from, from + rowLength), 3 * panel.width * (panel.height - up));
  }
  return placed;
}
