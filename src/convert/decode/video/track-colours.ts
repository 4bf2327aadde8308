import { EncodedPacketSink, type InputVideoTrack } from 'mediabunny';
import { completeColourSpace, type ColourSpace } from './colour-space.ts';
import { needsToneMap } from './tone-map.ts';

export interface TrackColours extends ColourSpace {
  /** Whether the decoder ignores `asPlainVideo`, so that drawing a frame converts its colours. */
  isMappedByCanvas?: boolean;
}

/** Reads the track's colour space, and keeps the browser from acting on it. */
export async function takeOverColours(track: InputVideoTrack): Promise<TrackColours> {
  const facts = { codec: await track.getCodec(), height: await track.getCodedHeight() };
  const colourSpace = completeColourSpace(await track.getColorSpace(), facts);
  // The track keeps this one object, and configures each of its decoders from it.
  const config = (await track.getDecoderConfig())!;
  config.colorSpace = asPlainVideo(colourSpace);
  if (!needsToneMap(colourSpace)) return colourSpace;
  const label = await labelOfFirstFrame(track, config);
  return { ...colourSpace, isMappedByCanvas: needsToneMap(completeColourSpace(label, facts)) };
}

/**
 * What to tell the decoder. A graphics card's HDR frames can be read only through a canvas, which
 * would show them half as bright. Labelled as plain video, they come through for us to map.
 */
export function asPlainVideo(colourSpace: ColourSpace): VideoColorSpaceInit {
  return { ...colourSpace, primaries: 'bt709', transfer: 'bt709' } as VideoColorSpaceInit;
}

/** From a decoder of our own: on Android, Mediabunny gives only copies, all labelled as sRGB. */
async function labelOfFirstFrame(track: InputVideoTrack, config: VideoDecoderConfig) {
  let label: VideoColorSpaceInit = {};
  const decoder = new VideoDecoder({
    output(frame) {
      label = frame.colorSpace;
      frame.close();
    },
    error: () => undefined,
  });
  try {
    const packet = await new EncodedPacketSink(track).getFirstKeyPacket();
    decoder.configure(config);
    decoder.decode(packet!.toEncodedVideoChunk());
    await decoder.flush();
  } catch {
    // Mediabunny mends some first packets, so it may still succeed.
  }
  if (decoder.state !== 'closed') decoder.close();
  return label;
}
