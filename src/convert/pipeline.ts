import type { Frame } from '../displays/picture.ts';
import { framesDiffer } from './analysis/motion.ts';
import type { DisplayChoice } from './conversion.ts';
import type { Clip, FrameReader, Progress, Task } from './decode/clip.ts';
import { createFitter, type Extent } from './fit/fitter.ts';
import type { Fitted, Raster, Size } from './images.ts';
import { createRenderer, type Renderer } from './render.ts';
import { ResultWatch } from './result-watch.ts';
import { keptFrames, totalOf, type Shot } from './retime.ts';
import { changesPixels, type EditSettings } from './settings.ts';
import { createSourceFramer } from './source-frames.ts';
import type { Target } from './target.ts';
import { hasWarning, warning, type Warning, type WarningFacts } from './warning.ts';
import { RenderQueue } from './worker/render-queue.ts';

export interface ConversionPlan {
  display: DisplayChoice;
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

/** Frames leave the pipeline as they are made, so that it holds few of them. */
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
  const watch = new ResultWatch(target.panel, settings);
  const total = totalOf(shots.map(({ length }) => length));
  let done = 0;
  const isAnimation = clip.delays.length > 1;
  const isRefined = shots.length === 1 && !plan.isDraft;
  const queue =
    isAnimation && !isRefined && !exact
      ? await RenderQueue.open(plan.display, settings)
      : undefined;
  let renderer: Renderer | undefined;
  const unfinished: { sourceFrame: Raster | undefined; length: number }[] = [];

  async function* render(fitted: Fitted): Task<Frame[]> {
    if (queue) return await queue.add(fitted);
    renderer ??= createRenderer(target, settings);
    return [isRefined ? yield* renderer.still(fitted, { done, total }) : renderer.frame(fitted)];
  }

  function* deliver(frames: readonly Frame[]): Generator<ShotProgress> {
    if (frames.length === 0) yield { done, total };
    for (const frame of frames) {
      const shot = { frame, ...unfinished.shift()! };
      watch.addFrame(frame, exact !== undefined);
      yield { done, total, shot };
    }
  }

  try {
    for (const { index, length } of shots) {
      let original: Raster | undefined;
      while (!(original = await reader.read(index))) yield { done, total };
      unfinished.push({ sourceFrame: frameSource?.(original), length });
      const raster = plan.retouch(original);
      const fitted = exact ? undefined : fit(raster);
      watch.addSource(raster, fitted?.image);
      const frames = fitted ? yield* render(fitted) : [exact!.frames[index]!.slice()];
      done += length;
      yield* deliver(frames);
    }
    if (queue) yield* deliver(await queue.finish());
  } finally {
    queue?.close();
  }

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
