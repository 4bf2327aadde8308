import type { Card } from '../card/card.ts';
import type { Frame, Picture } from '../displays/picture.ts';
import { decodeFrame, decodeRdc } from '../rdc/codec.ts';
import { frameOffset, frameSize, MAX_SIDE, readHeader, type RdcHeader } from '../rdc/header.ts';

/** A decoded frame takes 36 KB, so playback stops at 100 seconds. */
export const MAX_FRAMES_PLAYED = 1000;

/** Reads only the start of an .rdc file. */
export async function readFirstFrame(
  card: Card,
  path: string,
  signal?: AbortSignal,
): Promise<{ header: RdcHeader; picture: Picture }> {
  const length = frameOffset({ width: MAX_SIDE, height: MAX_SIDE }, 1);
  const start = await card.read(path, { length, signal });
  const header = readHeader(start);
  return { header, picture: decodeRdc(start.subarray(0, frameOffset(header, 1))) };
}

/**
 * Reads an .rdc file a frame at a time, so that it can play at once and other card work fits in
 * between. Each picture that it yields holds all the frames so far.
 */
export async function* readGrowingPicture(
  card: Card,
  path: string,
  { signal, maxFrames = MAX_FRAMES_PLAYED }: { signal: AbortSignal; maxFrames?: number },
): AsyncGenerator<{ header: RdcHeader; picture: Picture }> {
  const { header, picture: first } = await readFirstFrame(card, path, signal);
  let frames: readonly Frame[] = first.frames;
  for (;;) {
    signal.throwIfAborted();
    yield { header, picture: { ...first, frames } };
    if (frames.length >= Math.min(header.frameCount, maxFrames)) return;
    const offset = frameOffset(header, frames.length);
    const bytes = await card.read(path, { offset, length: frameSize(header), signal });
    if (bytes.length < frameSize(header)) return;
    frames = [...frames, decodeFrame(bytes, header)];
  }
}
