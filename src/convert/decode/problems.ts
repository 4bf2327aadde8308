import { Problem } from '../../support/problem.ts';
import type { Size } from '../images.ts';
import { LIMITS } from '../limits.ts';
import { warning, type Warning } from '../warning.ts';

export function damaged(format: string, cause?: unknown): Problem {
  return new Problem('convert/damaged', { format }, { cause });
}

export function unsupported(format: string): Problem {
  return new Problem('convert/unsupported', { format });
}

export function cutShort(goodFrames: number): Warning {
  return warning('convert/cut-short', { frames: goodFrames });
}

export function checkFileSize(file: Blob, limit: number): void {
  if (file.size > limit) throw new Problem('convert/file-too-large', { bytes: file.size, limit });
}

export function checkPixels({ width, height }: Size, limit: number): void {
  if (width * height <= limit) return;
  throw new Problem('convert/too-many-pixels', { width, height, limit });
}

export function checkFrameCount(frames: number): void {
  const limit = LIMITS.sourceFrames;
  if (frames > limit) throw new Problem('convert/too-many-frames', { limit });
}
