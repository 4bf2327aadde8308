import { BlobSource, EncodedPacketSink, Input, MP4 } from 'mediabunny';
import { openSource } from '../../../src/convert/open-source.ts';
import { RD56C, edit } from '../support/convert.js';
import { encodeFrames, mp4 } from '../support/video.js';

/** Every pixel changes from frame to frame. */
function paintMotion(context, index) {
  const { width, height } = context.canvas;
  const wheel = context.createConicGradient(index / 20, width / 2, height / 2);
  ['#f40', '#fd2', '#2c6', '#14f', '#f40'].forEach((hue, at) => wheel.addColorStop(at / 4, hue));
  context.fillStyle = wheel;
  context.fillRect(0, 0, width, height);
  context.fillStyle = '#fff';
  context.font = `${height / 4}px sans-serif`;
  context.fillText(String(index), (index * 8) % width, height / 2);
}

/** For a machine without ffmpeg. */
export async function tenSecondsOfHd() {
  const format = { width: 1280, height: 720, count: 60, keyEvery: 60, bitrate: 3e6 };
  return mp4(await encodeFrames(format, paintMotion), { rate: 30, repeats: 5 });
}

/** The time that `VideoDecoder` takes over every frame, with the file already taken apart. */
async function timeDecoder(file) {
  const input = new Input({ source: new BlobSource(file), formats: [MP4] });
  const track = await input.getPrimaryVideoTrack();
  const packets = await Array.fromAsync(new EncodedPacketSink(track).packets());
  const chunks = packets.map((packet) => packet.toEncodedVideoChunk());
  const config = await track.getDecoderConfig();
  const start = performance.now();
  const decoder = new VideoDecoder({ output: (frame) => frame.close(), error: reportError });
  decoder.configure(config);
  for (const chunk of chunks) decoder.decode(chunk);
  await decoder.flush();
  decoder.close();
  input.dispose();
  return performance.now() - start;
}

/** Decodes the file, then opens and converts it, then converts it again in other colours. */
export async function timeVideoRound(file) {
  const decoding = await timeDecoder(file);
  const start = performance.now();
  const opened = await openSource(file);
  const { picture } = await opened.convert(edit(), RD56C);
  const converted = performance.now();
  await opened.convert(edit({ brightness: 0.1, contrast: 0.2, saturation: 0.3 }), RD56C);
  const editing = performance.now() - converted;
  opened.close();
  return { decoding, converting: converted - start, editing, frames: picture.frames.length };
}

/** A few frames, played over and over at `rate`. */
export async function downloadUhdClip(minutes, rate) {
  const format = { width: 3840, height: 2160, count: 10, keyEvery: 10, bitrate: 4e6 };
  const encoded = await encodeFrames(format, paintMotion);
  const clip = await mp4(encoded, { rate, repeats: (minutes * 60 * rate) / format.count });
  const link = document.createElement('a');
  Object.assign(link, { href: URL.createObjectURL(clip), download: 'clip.mp4' }).click();
}
