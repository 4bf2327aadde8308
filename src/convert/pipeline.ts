import type { Frame } from '../displays/picture.ts';
import { framesDiffer } from './analysis/motion.ts';
import type { Clip, FrameReader, Progress, Task } from './decode/clip.ts';
import { createQuantiser } from './dither/quantiser.ts';
import { createFitter, type Extent } from './fit/fitter.ts';
import type { Fitted, Raster, Size } from './images.ts';
import { ResultWatch } from './result-watch.ts';
import { keptFrames, totalOf, type Shot } from './retime.ts';
import { changesPixels, type EditSettings } from './settings.ts';
import { createSourceFramer } from './source-frames.ts';
import type { Target } from './target.ts';
import { createToner } from './tone/toner.ts';
import { hasWarning, warning, type Warning, type WarningFacts } from './warning.ts';

export interface ConversionPlan {
  target: Target;
  settings: EditSettings;
  /** Of the content, where the settings frame by it. */
  extent: Extent | undefined;
  retouch: (raster: Raster) => Raster;
  shots: readonly Shot[];
  /** A draft is one frame, dithered quickly. A lone frame that is no draft is refined. */
  isDraft: boolean;
  withSourceFrames: boolean;
}

/** Frames leave the pipeline as they are made, so that it holds none of them. */
export interface ShotProgress extends Progress {
  shot?: { frame: Frame; sourceFrame: Raster | undefined; length: number };
}

/** The size of the frames, and what the owner should know about them. */
export interface Outcome extends Size {
  warnings: Warning[];
}

/** Decodes, retouches, fits, tones and dithers each shot in turn. */
export async function* convertShots(
  clip: Clip,
  reader: FrameReader,
  plan: ConversionPlan,
): Task<Outcome, ShotProgress> {
  const { target, settings, extent, shots } = plan;
  const exact = exactPicture(clip, plan);
  const frameSource = plan.withSourceFrames
    ? createSourceFramer(target.viewport, settings, extent, shots.length)
    : undefined;
  const fit = createFitter(target.viewport, settings, extent);
  const render = createRenderer(plan);
  const watch = new ResultWatch(target.panel, settings);
  const total = totalOf(shots.map(({ length }) => length));
  let done = 0;

  for (const { index, length } of shots) {
    let original: Raster | undefined;
    while (!(original = await reader.read(index))) yield { done, total };
    const sourceFrame = frameSource?.(original);
    const raster = plan.retouch(original);
    const fitted = exact ? undefined : fit(raster);
    const frame = fitted ? yield* render(fitted, { done, total }) : exact!.frames[index]!.slice();
    watch.add(raster, fitted?.image, frame);
    done += length;
    yield { done, total, shot: { frame, sourceFrame, length } };
  }

  const isAnimation = clip.delays.length > 1;
  // A picture that an SVG only links to is reason enough for a black result.
  const isExplained = hasWarning(clip, 'convert/svg-linked-pictures');
  const warnings = watch.warnings(isExplained || (plan.isDraft && isAnimation));
  if (isAnimation && !watch.moves) {
    const check = whyStill(clip, plan, watch.isBlack);
    let step;
    while (!(step = await check.next()).done) yield { done, total };
    if (step.value) warnings.push(warning('convert/still', { cause: step.value }));
  }
  const { width, height } = exact ?? target.viewport;
  return { width, height, warnings: [...clip.warnings, ...warnings] };
}

/** Gives nothing where the source does not move either. */
async function* whyStill(
  clip: Clip,
  { target, settings, shots, isDraft }: ConversionPlan,
  isBlack: boolean,
): Task<WarningFacts['convert/still']['cause'] | undefined> {
  if (target.profile.framesPerSecond === undefined) return 'display';
  if (isDraft) return undefined;
  const differ = (frames: readonly { index: number }[]) =>
    framesDiffer(
      clip,
      target.viewport,
      frames.map(({ index }) => index),
    );
  if (yield* differ(shots)) return isBlack ? undefined : 'unseen';
  if (yield* differ(keptFrames(clip.delays, settings))) return 'too-fast';
  const isWhole = settings.trimStart === 0 && settings.trimEnd === 1 && settings.frameStep === 1;
  if (isWhole) return undefined;
  return (yield* differ(clip.delays.map((_, index) => ({ index })))) ? 'trimmed' : undefined;
}

function exactPicture({ exact }: Clip, { target, settings }: ConversionPlan) {
  const isOwnFormat = exact && target.profile.formats.includes(exact.format);
  return isOwnFormat && !changesPixels(settings) ? exact.picture : undefined;
}

function createRenderer({ target, settings, shots, isDraft }: ConversionPlan) {
  const tone = createToner(target.viewport, settings);
  const quantiser = createQuantiser(target.panel, settings.style);

  return function* (fitted: Fitted, progress: Progress): Generator<Progress, Frame> {
    const toned = tone(fitted);
    if (isDraft || shots.length > 1 || !quantiser.still) return quantiser.frame(toned);
    return yield* quantiser.still(toned, progress);
  };
}
