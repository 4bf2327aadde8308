import { transfer } from 'comlink';
import { Mutex } from '../../support/mutex.ts';
import { Problem, isProblem, toProblemData } from '../../support/problem.ts';
import { sleep, withTimeout } from '../../support/time.ts';
import type { PageClip } from '../decode/page-clip.ts';
import { checkPixels } from '../decode/problems.ts';
import { checkDuration, damagedVideo } from '../decode/video/problems.ts';
import { momentOf, sampleDelays } from '../decode/video/sampling.ts';
import { LIMITS } from '../limits.ts';
import { objectUrl } from './object-url.ts';

const EVENT_TIMEOUT_MS = 60_000;
/** A tab in the background is never told that a frame is on show. */
const FRAME_PATIENCE_MS = 500;

/** Some browsers lack WebCodecs, and a video element may know more formats than it does. */
export function mayPlayInElement(failure: unknown): failure is Problem {
  return isProblem(
    failure,
    'video/unsupported-codec',
    'video/unsupported-container',
    'video/damaged',
  );
}

/**
 * The slow way, for a video that the worker could not open: each frame is fetched by seeking. An
 * element does not tell why it cannot play a file, so the worker's `failure` then stands.
 */
export async function openInElement(
  file: Blob,
  closed: AbortSignal,
  failure: Problem,
): Promise<PageClip> {
  const video = document.createElement('video');
  video.muted = true;
  video.preload = 'auto';
  video.src = objectUrl(file.slice(), closed);
  closed.addEventListener('abort', () => {
    video.removeAttribute('src');
    video.load();
  });
  await frameAfter(video, 'loadeddata').catch((error: unknown) => {
    throw isProblem(error, 'video/stalled') ? error : failure;
  });
  const size = { width: video.videoWidth, height: video.videoHeight };
  if (size.width === 0) throw failure;
  checkPixels(size, LIMITS.animatedPixels);
  // A screen recording often lacks its length, and the browser finds it only by going to the end.
  if (video.duration === Infinity) await seek(video, Number.MAX_SAFE_INTEGER);
  checkDuration(video.duration);

  const seeks = new Mutex();
  const grab = (index: number) =>
    seeks.run(async () => {
      try {
        await seek(video, momentOf(index));
        const frame = uprightFrame(video);
        return transfer(frame, [frame]);
      } catch (error) {
        // eslint-disable-next-line @typescript-eslint/only-throw-error -- an Error would lose its code on the way to the worker
        throw toProblemData(error);
      }
    });
  return { ...size, format: 'video', delays: sampleDelays(video.duration), warnings: [], grab };
}

/** A phone's video is often stored on its side, with a note of how to turn it. */
function uprightFrame(video: HTMLVideoElement): VideoFrame | ImageBitmap {
  if ('VideoFrame' in globalThis && 'rotation' in VideoFrame.prototype)
    return new VideoFrame(video);
  const canvas = new OffscreenCanvas(video.videoWidth, video.videoHeight);
  canvas.getContext('2d')!.drawImage(video, 0, 0);
  return canvas.transferToImageBitmap();
}

function seek(video: HTMLVideoElement, seconds: number): Promise<void> {
  video.currentTime = seconds;
  return frameAfter(video, 'seeked');
}

/** The event can come while the element still holds the frame from before. */
async function frameAfter(
  video: HTMLVideoElement,
  name: keyof HTMLMediaElementEventMap,
): Promise<void> {
  const shown = new Promise((resolve) => {
    if ('requestVideoFrameCallback' in video) video.requestVideoFrameCallback(resolve);
  });
  await eventOf(video, name);
  await Promise.race([shown, sleep(FRAME_PATIENCE_MS)]);
}

async function eventOf(
  video: HTMLVideoElement,
  name: keyof HTMLMediaElementEventMap,
): Promise<void> {
  if (video.error) throw damagedVideo();
  const listening = new AbortController();
  const { signal } = listening;
  const event = new Promise((resolve, reject) => {
    video.addEventListener(name, resolve, { signal });
    video.addEventListener('error', () => reject(damagedVideo()), { signal });
  });
  const stalled = () => new Problem('video/stalled', {});
  await withTimeout(event, EVENT_TIMEOUT_MS, stalled).finally(() => listening.abort());
}
