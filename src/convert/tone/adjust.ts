import { clamp } from '../../support/clamp.ts';
import { lightToSrgb, srgbToLight } from '../../displays/srgb.ts';
import { LUMINANCE } from '../colour.ts';
import type { LightImage, PixelList } from '../images.ts';
import type { EditSettings } from '../settings.ts';

/** The ends of the brightness control, in stops. As a factor on light, it leaves black black. */
const BRIGHTNESS_STOPS = 2;
/** The slope that the top of the contrast control gives to the middle tones. */
const STEEPEST_CONTRAST = 3;
const CURVE_STEPS = 8192;

let latestCurve: { contrast: number; table: Float64Array } | undefined;

export function adjustsColours(settings: EditSettings): boolean {
  const { exposure, brightness, contrast, saturation } = settings;
  return exposure !== 0 || brightness !== 0 || contrast !== 0 || saturation !== 0;
}

/** Copies some pixels to `target` with exposure, brightness, saturation and contrast applied. */
export function adjustColours(
  { data }: LightImage,
  settings: EditSettings,
  target: LightImage,
  wanted: PixelList,
): void {
  const { exposure, brightness, contrast, saturation } = settings;
  const gain = 2 ** exposure;
  const factor = 2 ** (BRIGHTNESS_STOPS * brightness);
  const curve = contrast === 0 ? undefined : contrastCurve(contrast);
  const [red, green, blue] = LUMINANCE;

  for (let i = 0; i < wanted.length; i++) {
    const at = 4 * wanted[i]!;
    const alpha = data[at + 3]!;
    const grey = red * data[at]! + green * data[at + 1]! + blue * data[at + 2]!;
    // Exposure stops where the brightest channel is full, so that highlights keep their hue.
    const room = alpha / Math.max(data[at]!, data[at + 1]!, data[at + 2]!);
    const exposed = factor * (room < gain ? Math.max(1, room) : gain);
    for (let channel = at; channel < at + 3; channel++) {
      const saturated = grey + (data[channel]! - grey) * (1 + saturation);
      const light = alpha && clamp((saturated / alpha) * exposed, 0, 1);
      target.data[channel] = alpha * (curve ? along(curve, light) : light);
    }
    target.data[at + 3] = alpha;
  }
}

/** Powers are too slow to take for every pixel, so the latest curve is kept as a table. */
function contrastCurve(contrast: number): Float64Array {
  if (latestCurve?.contrast !== contrast) {
    const slope = STEEPEST_CONTRAST ** contrast;
    const lightAt = (step: number) => withContrast(Math.min(1, step / CURVE_STEPS) ** 2, slope);
    const table = Float64Array.from({ length: CURVE_STEPS + 2 }, (_, step) => lightAt(step));
    latestCurve = { contrast, table };
  }
  return latestCurve.table;
}

/** The table is spaced by the root of the light, which is about as the eye sees it. */
function along(curve: Float64Array, light: number): number {
  const place = Math.sqrt(light) * CURVE_STEPS;
  const step = place | 0;
  return curve[step]! + (place - step) * (curve[step + 1]! - curve[step]!);
}

/** An S-curve about middle grey, which keeps black and white where they are. */
function withContrast(light: number, slope: number): number {
  const tone = lightToSrgb(light);
  const fromEnd = (2 * Math.max(0, Math.min(tone, 1 - tone))) ** slope / 2;
  return srgbToLight(tone < 0.5 ? fromEnd : 1 - fromEnd);
}
