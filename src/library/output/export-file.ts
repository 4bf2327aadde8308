import { wrap, type Remote } from 'comlink';
import type { DisplayChoice } from '../../convert/conversion.ts';
import { convertSource } from '../../convert/open-source.ts';
import type { Warning } from '../../convert/warning.ts';
import type { Picture } from '../../displays/picture.ts';
import { displayFor } from '../../displays/registry.ts';
import type { Bytes } from '../../support/bytes.ts';
import type { JobOptions } from '../../support/job.ts';
import { Problem } from '../../support/problem.ts';
import { withTimeout } from '../../support/time.ts';
import { untilAborted } from '../../support/until-aborted.ts';
import type { Encoder } from './encode.worker.ts';
import { isSlideshow } from '../library-picture.ts';
import type { LiveConversion } from '../editing/live-conversion.ts';
import type { Recipe } from './recipe.ts';
import { SlideshowConverter } from '../slideshow/slideshow-converter.ts';

const ENCODE_TIMEOUT_MS = 120_000;
/** A message is copied in one go, and this many frames take only a few milliseconds. */
const FRAMES_A_MESSAGE = 32;
/** Packing this many takes less of the page's time than starting a worker does. */
const MOST_FRAMES_ON_PAGE = 32;

interface ExportOptions extends JobOptions {
  /** Into the display's `exports`. The first is the one that goes on a card. */
  exportIndex?: number;
  /** The editor's conversion, which is used where it is of the same recipe. */
  live?: LiveConversion;
  /** Gets what the owner should know about the result. */
  onWarning?: (warning: Warning) => void;
}

/** The finished file for exactly this recipe, whatever the editor does meanwhile. */
export async function exportFile(recipe: Recipe, options: ExportOptions = {}): Promise<Bytes> {
  const { exportIndex = 0, live, onWarning, ...job } = options;
  const { display } = recipe;
  const { picture, warnings } = (await live?.finished(recipe, job)) ?? (await convert(recipe, job));
  job.signal?.throwIfAborted();
  for (const warning of warnings) onWarning?.(warning);
  return picture.frames.length > MOST_FRAMES_ON_PAGE
    ? encodeInWorker(picture, display, exportIndex, job.signal)
    : displayFor(display.id).exports[exportIndex]!.encode(picture, display.options);
}

function convert({ source, settings, display }: Recipe, job: JobOptions) {
  return isSlideshow(source)
    ? new SlideshowConverter().convert(source, display, job)
    : convertSource(source, settings, display, job);
}

/** The size of the main export, without encoding more than two frames. */
export function exportSize(picture: Picture, { id, options }: DisplayChoice): number {
  const [main] = displayFor(id).exports;
  const sizeOf = (count: number) =>
    main.encode({ ...picture, frames: picture.frames.slice(0, count) }, options).length;
  const first = sizeOf(1);
  return first + (picture.frames.length - 1) * (sizeOf(2) - first);
}

/** Packing a long animation would hold the page still. */
async function encodeInWorker(
  picture: Picture,
  display: DisplayChoice,
  exportIndex: number,
  signal?: AbortSignal,
): Promise<Bytes> {
  const worker = new Worker(new URL('./encode.worker.ts', import.meta.url), { type: 'module' });
  const failure = () => new Problem('library/encoding-failed', {});
  const encoding = new Promise<Bytes>((resolve, reject) => {
    worker.onerror = () => reject(failure());
    encodeBy(wrap<Encoder>(worker), picture, display, exportIndex).then(resolve, reject);
  });
  try {
    return await withTimeout(untilAborted(encoding, signal), ENCODE_TIMEOUT_MS, failure);
  } finally {
    worker.terminate();
  }
}

async function encodeBy(
  encoder: Remote<Encoder>,
  { frames, ...size }: Picture,
  display: DisplayChoice,
  exportIndex: number,
): Promise<Bytes> {
  for (let at = 0; at < frames.length; at += FRAMES_A_MESSAGE) {
    await encoder.add(frames.slice(at, at + FRAMES_A_MESSAGE));
  }
  return encoder.encode(size, display, exportIndex);
}
