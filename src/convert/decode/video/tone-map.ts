import { P3_TO_SRGB } from '../../colour.ts';
import type { Raster } from '../../images.ts';
import type { ColourSpace } from './colour-space.ts';

/** In cd/m². HDR puts a white page here, far below its peak (ITU-R BT.2408), and so do we. */
const REFERENCE_WHITE = 203;
const HLG_PEAK = 1000;
const HLG_SYSTEM_GAMMA = 1.2;
/** That of a screen for ordinary video (BT.1886), so that a clip looks alike in HDR and without. */
const VIDEO_GAMMA = 2.4;
/** Light above this share of white is squeezed, so that highlights keep their shape. */
const KNEE = 0.8;
const STEPS = 4096;

/** Linear light in wider primaries, as BT.709's R, G and B. Row by row. */
const TO_BT709: Partial<Record<string, readonly number[]>> = {
  bt2020: [1.6605, -0.5876, -0.0728, -0.1246, 1.1329, -0.0083, -0.0182, -0.1006, 1.1187],
  smpte432: P3_TO_SRGB,
};
const UNCHANGED = [1, 0, 0, 0, 1, 0, 0, 0, 1];

/** From a signal of 0 to 1 to light in shares of white, by BT.2100. */
const HDR_CURVES: Partial<Record<string, (signal: number) => number>> = {
  hlg: (signal) => {
    const scene =
      signal <= 0.5
        ? signal ** 2 / 3
        : (Math.exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
    // The gamma goes on each channel, not on luminance, which would look paler than plain video.
    return (scene ** HLG_SYSTEM_GAMMA * HLG_PEAK) / REFERENCE_WHITE;
  },
  pq: (signal) => {
    const root = signal ** (1 / 78.84375);
    const share = Math.max(0, root - 0.8359375) / (18.8515625 - 18.6875 * root);
    return (share ** (1 / 0.1593017578125) * 10_000) / REFERENCE_WHITE;
  },
};

/** Changes a frame in place. */
export type ToneMap = (raster: Raster) => void;

export function needsToneMap({ transfer, primaries }: ColourSpace): boolean {
  return transfer in HDR_CURVES || primaries in TO_BT709;
}

/** Brings HDR and wide-gamut frames into ordinary colours. Others need nothing. */
export function createToneMap(colourSpace: ColourSpace): ToneMap | undefined {
  if (!needsToneMap(colourSpace)) return undefined;
  const { transfer, primaries } = colourSpace;
  const hdrCurve = HDR_CURVES[transfer];
  const curve = hdrCurve ?? ((signal: number) => signal ** VIDEO_GAMMA);
  const lightOf = Float32Array.from({ length: 256 }, (_, byte) => curve(byte / 255));
  const byteAt = (place: number) => 255 * ((place / STEPS) ** 2) ** (1 / VIDEO_GAMMA);
  const byteOf = Uint8ClampedArray.from({ length: STEPS + 1 }, (_, place) => byteAt(place));
  const mix = Float32Array.from(TO_BT709[primaries] ?? UNCHANGED);

  return ({ data }) => {
    for (let at = 0; at < data.length; at += 4) {
      const r = lightOf[data[at]!]!;
      const g = lightOf[data[at + 1]!]!;
      const b = lightOf[data[at + 2]!]!;
      const red = mix[0]! * r + mix[1]! * g + mix[2]! * b;
      const green = mix[3]! * r + mix[4]! * g + mix[5]! * b;
      const blue = mix[6]! * r + mix[7]! * g + mix[8]! * b;
      // One factor for all three keeps the hue.
      const brightest = Math.max(red, green, blue);
      const squeeze = hdrCurve && brightest > KNEE ? squeezed(brightest) / brightest : 1;
      data[at] = byteOf[placeOf(squeeze * red)]!;
      data[at + 1] = byteOf[placeOf(squeeze * green)]!;
      data[at + 2] = byteOf[placeOf(squeeze * blue)]!;
    }
  };
}

/** Leaves the knee at the same slope, and approaches 1. */
function squeezed(light: number): number {
  const over = light - KNEE;
  return KNEE + ((1 - KNEE) * over) / (over + 1 - KNEE);
}

/** Spacing a table of light by the root gives the shadows enough entries. */
function placeOf(light: number): number {
  return light <= 0 ? 0 : light >= 1 ? STEPS : (Math.sqrt(light) * STEPS + 0.5) | 0;
}
