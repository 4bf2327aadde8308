import { VideoSampleSink, type InputVideoTrack, type VideoSample } from 'mediabunny';

/** A far frame is reached in strides, so that the work can be cancelled on the way. */
const STRIDE = 8;
/** In seconds. A key frame that is nearer than this is not worth starting a new decoder for. */
const SHORTEST_JUMP = 1;
/** In seconds. Timestamps are rounded on their way through the decoder. */
const ROUNDING = 1e-4;

/** Decodes a video in order. It goes to a key frame only to get back, or far ahead. */
export class Playhead {
  private samples?: AsyncGenerator<VideoSample, void>;
  private latest?: VideoSample;
  /** The timestamp that was last asked for, and that which the decoder has got to. */
  private wanted = Infinity;
  private reached = -Infinity;

  constructor(private readonly track: InputVideoTrack) {}

  /**
   * The frame with this timestamp, valid until the next call, or nothing yet: ask again. `key` is
   * the timestamp of the key frame that it depends on.
   */
  async advanceTo(timestamp: number, key: number): Promise<VideoSample | undefined> {
    if (!this.samples || timestamp < this.wanted || key > this.reached + SHORTEST_JUMP) {
      this.close();
      this.samples = new VideoSampleSink(this.track).samples(key);
      this.reached = key;
    }
    this.wanted = timestamp;
    for (let step = 0; !this.latest || this.reached < timestamp - ROUNDING; step++) {
      if (step === STRIDE) return undefined;
      const { value: sample } = await this.samples.next();
      if (!sample) break;
      this.latest?.close();
      this.latest = sample;
      this.reached = sample.timestamp;
    }
    if (!this.latest) throw new Error('The decoder gave no frame.');
    return this.latest;
  }

  close(): void {
    void this.samples?.return();
    this.latest?.close();
    this.samples = this.latest = undefined;
  }
}
