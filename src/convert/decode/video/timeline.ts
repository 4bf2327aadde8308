import { EncodedPacketSink, type EncodedPacket, type InputVideoTrack } from 'mediabunny';
import { checkDuration, damagedVideo } from './problems.ts';

/** In seconds, on the file's own clock, which need not start at 0. */
export interface Timeline {
  start: number;
  end: number;
  /** Whether the file ends before its header says it does, as after a broken download. */
  isCutShort: boolean;
}

/** A header's length may be off by this many seconds in a sound file. */
const LENGTH_TOLERANCE = 0.5;
const SEARCH_PRECISION = 0.01;

/** Finds how long a video lasts, and refuses it if that is too long. It decodes nothing. */
export async function readTimeline(track: InputVideoTrack): Promise<Timeline> {
  // Frames before 0 were trimmed away in an editor, and are only there for the decoder.
  const start = Math.max(0, await track.getFirstTimestamp());
  // Recorders leave this out.
  const declaredEnd = (await track.getDurationFromMetadata()) ?? start;
  checkDuration(declaredEnd - start);

  const packets = new EncodedPacketSink(track);
  const final = await packets.getPacket(Infinity, { metadataOnly: true });
  const last = final ?? (await lastPresent(packets, start, declaredEnd));
  if (!last) throw damagedVideo();
  let end = last.timestamp + last.duration;
  if (last.duration === 0) {
    const before = await packets.getPacket(last.timestamp - SEARCH_PRECISION);
    end = Math.max(declaredEnd, 2 * last.timestamp - (before ?? last).timestamp);
  }
  checkDuration(end - start);

  // The sound may go on after the last frame.
  const endsEarly = async () =>
    declaredEnd > end + LENGTH_TOLERANCE &&
    declaredEnd > (await track.input.computeDuration()) + LENGTH_TOLERANCE;
  return { start, end, isCutShort: !final || (await endsEarly()) };
}

/** An MP4's index lists every frame, even where the rest of the file is missing. */
async function lastPresent(
  packets: EncodedPacketSink,
  from: number,
  to: number,
): Promise<EncodedPacket | null> {
  while (to - from > SEARCH_PRECISION) {
    const middle = (from + to) / 2;
    if (await packets.getPacket(middle)) from = middle;
    else to = middle;
  }
  return packets.getPacket(from);
}
