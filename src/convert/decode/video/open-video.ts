import { VideoSampleSink, type Input, type InputVideoTrack } from 'mediabunny';
import { Problem } from '../../../support/problem.ts';
import { LIMITS } from '../../limits.ts';
import { warning, type Warning } from '../../warning.ts';
import type { Clip } from '../clip.ts';
import { checkPixels } from '../problems.ts';
import { decodableTrack, openContainer } from './demux.ts';
import { FrameCache } from './frame-cache.ts';
import { damagedVideo } from './problems.ts';
import { reducedSize } from './reduced-size.ts';
import { sampleDelays } from './sampling.ts';
import { readTimeline } from './timeline.ts';
import { takeOverColours } from './track-colours.ts';
import { VideoReader, type Video } from './video-reader.ts';

/** Holds the frames of about half a minute, as a round display needs them. */
const CACHE_BYTES = 128_000_000;

/** A video, decoded by WebCodecs. */
export async function openVideo(file: Blob): Promise<Clip> {
  const input = openContainer(file);
  try {
    return await clipOf(input, await decodableTrack(input, file));
  } catch (error) {
    input.dispose();
    throw error instanceof Problem ? error : damagedVideo(error);
  }
}

async function clipOf(input: Input, track: InputVideoTrack): Promise<Clip> {
  const shown = { width: await track.getDisplayWidth(), height: await track.getDisplayHeight() };
  const [width, height] = [await track.getCodedWidth(), await track.getCodedHeight()];
  const isTurned = (await track.getRotation()) % 180 !== 0;
  const stored = isTurned ? { width: height, height: width } : { width, height };
  checkPixels(stored, LIMITS.animatedPixels);
  const { start, end, isCutShort } = await readTimeline(track);
  const colours = await takeOverColours(track);
  await checkFirstFrame(track, start);

  const warnings = new Set<Warning>();
  if (isCutShort) warnings.add(warning('video/cut-short', { seconds: end - start }));
  const damage = warning('video/damaged-frames', {});
  const cache = new FrameCache(CACHE_BYTES);
  const video: Video = { track, start, colours, cache, onDamage: () => warnings.add(damage) };
  return {
    ...shown,
    format: 'video',
    isFootage: true,
    isSlowToRead: true,
    delays: sampleDelays(end - start),
    warnings,
    reader: (viewport, zoom) => new VideoReader(video, reducedSize(shown, stored, viewport, zoom)),
    close: () => input.dispose(),
  };
}

/** A decoder can accept a codec and then fail on it, in which case a video element gets a try. */
async function checkFirstFrame(track: InputVideoTrack, start: number): Promise<void> {
  const sample = await new VideoSampleSink(track).getSample(start);
  if (!sample) throw damagedVideo();
  sample.close();
}
