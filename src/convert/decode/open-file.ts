import { Problem } from '../../support/problem.ts';
import { readsAnimations } from '../browser-support.ts';
import { LIMITS } from '../limits.ts';
import { warning } from '../warning.ts';
import { openAnimated } from './animated.ts';
import type { Clip, Task } from './clip.ts';
import { openDisplayFile } from './display-file.ts';
import { openGif } from './gif/open-gif.ts';
import { readHeader } from './headers.ts';
import { openFrames } from './open-frames.ts';
import { takeOrientation } from './orientation.ts';
import { checkFileSize, checkPixels } from './problems.ts';
import type { Format } from './sniff.ts';
import { openStill } from './still.ts';

/** Opens any file that a worker can decode by itself, which is all but SVG. */
export async function* openFile(file: Blob, format: Format | undefined): Task<Clip> {
  if (format === 'GIF') return yield* openGif(file);
  if (format === 'video') {
    const { openVideo } = await import('./video/open-video.ts');
    return await openVideo(file);
  }
  if (format === 'frames') return yield* openFrames(file);
  if (format === 'Lottie') throw new Problem('convert/lottie', {});
  checkFileSize(file, LIMITS.fileBytes);
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (format === undefined) return openDisplayFile(bytes) ?? refuse(file);

  const header = readHeader(format, bytes);
  if (header) checkPixels(header, header.animated ? LIMITS.animatedPixels : LIMITS.pixels);
  if (header?.animated && readsAnimations()) return yield* openAnimated(bytes, format);
  if (header?.animated)
    return await openStill(file, format, [warning('convert/first-frame-only', {})]);
  const orientation = takeOrientation(format, bytes);
  if (!orientation) return await openStill(file, format);
  return { ...(await openStill(new Blob([bytes]), format)), orientation };
}

function refuse(file: Blob): never {
  throw new Problem(file.size === 0 ? 'convert/empty' : 'convert/not-a-picture', {});
}
