import {
  BufferTarget,
  EncodedPacket,
  EncodedVideoPacketSource,
  Mp4OutputFormat,
  Output,
} from 'mediabunny';

/** Encodes `count` frames as VP9. `paint(context, index)` draws each. */
export async function encodeFrames({ width, height, count, keyEvery, bitrate }, paint) {
  const packets = [];
  let config;
  const encoder = new VideoEncoder({
    output(chunk, metadata) {
      config ??= metadata.decoderConfig;
      packets.push(EncodedPacket.fromEncodedChunk(chunk));
    },
    error: reportError,
  });
  encoder.configure({ codec: 'vp09.00.50.08', width, height, bitrate, framerate: 30 });
  const context = new OffscreenCanvas(width, height).getContext('2d', { alpha: false });
  for (let index = 0; index < count; index++) {
    paint(context, index);
    const frame = new VideoFrame(context.canvas, { timestamp: (index * 1e6) / 30 });
    encoder.encode(frame, { keyFrame: index % keyEvery === 0 });
    frame.close();
    if (encoder.encodeQueueSize > 2) await new Promise((done) => (encoder.ondequeue = done));
  }
  await encoder.flush();
  encoder.close();
  return { packets, config };
}

/** An MP4 with its index at the front, which plays the packets `repeats` times at `rate`. */
export async function mp4({ packets, config }, { rate, repeats = 1 }) {
  const format = new Mp4OutputFormat({ fastStart: 'in-memory' });
  const output = new Output({ format, target: new BufferTarget() });
  const source = new EncodedVideoPacketSource('vp9');
  output.addVideoTrack(source);
  await output.start();
  for (let index = 0; index < repeats * packets.length; index++) {
    const timing = { timestamp: index / rate, duration: 1 / rate };
    await source.add(packets[index % packets.length].clone(timing), { decoderConfig: config });
  }
  await output.finalize();
  return new Blob([output.target.buffer]);
}
