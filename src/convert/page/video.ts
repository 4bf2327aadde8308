import { formatDuration } from '../../support/format.ts';
import { Mutex } from '../../support/mutex.ts';
import { Problem } from '../../support/problem.ts';
import { sleep, withTimeout } from '../../support/time.ts';
import { checkPixels } from '../decode/problems.ts';
import { LIMITS } from '../limits.ts';
import { objectUrl } from './object-url.ts';
import type { PageClip } from '../decode/page-clip.ts';

/** A video element does not tell its frame rate, so every video is sampled at this one. */
const FRAMES_A_SECOND = 30;
const EVENT_TIMEOUT_MS = 60_000;
/** A tab in the background is never told that a frame is on show. */
const FRAME_PATIENCE_MS = 500;

/** Frames are fetched by seeking. The browser decodes them off the main thread. */
export async function openVideo(file: Blob, closed: AbortSignal): Promise<PageClip> {
  const video = document.createElement('video');
  video.muted = true;
  video.preload = 'auto';
  video.src = objectUrl(file.slice(), closed);
  closed.addEventListener('abort', () => {
    video.removeAttribute('src');
    video.load();
  });
  await frameAfter(video, 'loadeddata');
  const size = { width: video.videoWidth, height: video.videoHeight };
  if (size.width === 0) throw unplayable();
  checkPixels(size, LIMITS.animatedPixels);
  // A screen recording often lacks its length, and the browser finds it only by going to the end.
  if (video.duration === Infinity) await seek(video, Number.MAX_SAFE_INTEGER);
  checkDuration(video.duration);

  const frames = Math.max(1, Math.round(video.duration * FRAMES_A_SECOND));
  const seeks = new Mutex();
  const grab = (index: number) =>
    seeks.run(async () => {
      await seek(video, (index + 0.5) / FRAMES_A_SECOND);
      return uprightFrame(video);
    });
  const delays = new Array<number>(frames).fill(1000 / FRAMES_A_SECOND);
  return { ...size, format: 'video', delays, warnings: [], grab };
}

/** A phone's video is often stored on its side, with a note of how to turn it. */
function uprightFrame(video: HTMLVideoElement): VideoFrame | ImageBitmap {
  if ('VideoFrame' in globalThis && 'rotation' in VideoFrame.prototype)
    return new VideoFrame(video);
  const canvas = new OffscreenCanvas(video.videoWidth, video.videoHeight);
  canvas.getContext('2d')!.drawImage(video, 0, 0);
  return canvas.transferToImageBitmap();
}

function checkDuration(seconds: number): void {
  if (seconds <= LIMITS.videoSeconds) return;
  throw new Problem(
    `This video lasts ${formatDuration(seconds)}, and the limit is ${LIMITS.videoSeconds / 60} minutes.`,
    'Save the part that you want as a shorter clip, then add that.',
  );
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
  if (video.error) throw unplayable();
  const listening = new AbortController();
  const { signal } = listening;
  const event = new Promise((resolve, reject) => {
    video.addEventListener(name, resolve, { signal });
    video.addEventListener('error', () => reject(unplayable()), { signal });
  });
  await withTimeout(event, EVENT_TIMEOUT_MS, stalled).finally(() => listening.abort());
}

function unplayable(): Problem {
  return new Problem(
    'This browser cannot play this video: it is damaged, has no picture, or is of a kind that the browser lacks.',
    'Save it as MP4 (H.264), WebM or GIF, then add that.',
  );
}

function stalled(): Problem {
  return new Problem('The video stopped loading.', 'Keep this tab in front, and try again.');
}
