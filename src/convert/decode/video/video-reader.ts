import { EncodedPacketSink, type InputVideoTrack } from 'mediabunny';
import { blankRaster, type Raster, type Size } from '../../images.ts';
import type { FrameReader } from '../clip.ts';
import type { FrameCache } from './frame-cache.ts';
import { Playhead } from './playhead.ts';
import { createSampleReader, type SampleReader } from './sample-reader.ts';
import { momentOf } from './sampling.ts';
import type { TrackColours } from './track-colours.ts';

/** What the readers of one video share. */
export interface Video {
  track: InputVideoTrack;
  /** In seconds, on the file's own clock. */
  start: number;
  colours: TrackColours;
  cache: FrameCache;
  onDamage(): void;
}

/** Gives a video's frames at `size`. Where some cannot be decoded, the one before them stays. */
export class VideoReader implements FrameReader {
  private static passes = 0;

  private readonly pass = VideoReader.passes++;
  private readonly packets: EncodedPacketSink;
  private readonly playhead: Playhead;
  private readonly readSample: SampleReader;
  private latest?: { timestamp: number; raster: Raster };
  private failure?: { key: number | undefined; count: number; from: number };

  constructor(
    private readonly video: Video,
    private readonly size: Size,
  ) {
    this.packets = new EncodedPacketSink(video.track);
    this.playhead = new Playhead(video.track);
    this.readSample = createSampleReader(video.colours, size);
  }

  async read(index: number): Promise<Raster | undefined> {
    const { cache, start } = this.video;
    const moment = start + momentOf(index);
    const packet = await this.packets.getPacket(moment, { metadataOnly: true });
    const timestamp = packet?.timestamp ?? moment;
    if (this.latest?.timestamp === timestamp) return this.latest.raster;
    const raster =
      cache.get(timestamp, this.size.width, this.pass) ?? (await this.decode(timestamp));
    if (raster) this.latest = { timestamp, raster };
    return raster;
  }

  close(): void {
    this.playhead.close();
  }

  private async decode(timestamp: number): Promise<Raster | undefined> {
    const key = (await this.packets.getKeyPacket(timestamp, { metadataOnly: true }))?.timestamp;
    const failure = this.failure?.key === key ? this.failure : undefined;
    // One failure is not yet damage: browsers also take away decoders that have been idle.
    if (failure && failure.count > 1 && timestamp >= failure.from) {
      this.video.onDamage();
      return this.latest?.raster ?? blankRaster(this.size);
    }
    try {
      const sample = await this.playhead.advanceTo(timestamp, key ?? timestamp);
      const raster = sample && (await this.readSample(sample));
      if (!raster) return undefined;
      this.failure = undefined;
      this.video.cache.offer(timestamp, raster, this.pass);
      return raster;
    } catch {
      this.playhead.close();
      this.failure = { key, count: (failure?.count ?? 0) + 1, from: timestamp };
      return undefined;
    }
  }
}
