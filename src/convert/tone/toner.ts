import { clamp } from '../../support/clamp.ts';
import { lightOfHex } from '../colour.ts';
import { blankLightImage, everyPixel, type Fitted, type Size, type Toned } from '../images.ts';
import type { EditSettings } from '../settings.ts';
import { adjustColours, adjustsColours } from './adjust.ts';
import { createOutliner } from './outline.ts';
import { sharpened } from './sharpen.ts';

/** Gives each frame in turn its final colours. The result is valid until the next call. */
export type Toner = (fitted: Fitted) => Toned;

export function createToner(size: Size, settings: EditSettings): Toner {
  const adjusted = adjustsColours(settings) ? blankLightImage(size) : undefined;
  const light = new Float32Array(3 * size.width * size.height);
  const background = Float32Array.from(lightOfHex(settings.background));
  const gains = Float32Array.of(settings.redGain, settings.greenGain, settings.blueGain);
  const outline = settings.blackParts === 'outline' ? createOutliner(size) : undefined;
  const all = everyPixel(size);

  return ({ image, changed }) => {
    if (adjusted) adjustColours(image, settings, adjusted, changed);
    const coloured = adjusted ?? image;
    const layer = outline
      ? { image: outline(coloured), changed: all }
      : { image: coloured, changed };
    flatten(layer, background, gains, light);
    if (settings.sharpening === 0) return { light, changed: layer.changed };
    return { light: sharpened(light, size.width, settings.sharpening), changed: all };
  };
}

/** Lays the changed pixels over the background. The gains balance the LEDs, so they apply to both. */
function flatten(
  { image, changed }: Fitted,
  background: Float32Array,
  gains: Float32Array,
  light: Float32Array,
): void {
  const { data } = image;
  const [red, green, blue] = [background[0]!, background[1]!, background[2]!];
  const [redGain, greenGain, blueGain] = [gains[0]!, gains[1]!, gains[2]!];
  for (let i = 0; i < changed.length; i++) {
    const pixel = changed[i]!;
    const from = 4 * pixel;
    const to = 3 * pixel;
    const showing = 1 - data[from + 3]!;
    light[to] = clamp(redGain * (data[from]! + showing * red));
    light[to + 1] = clamp(greenGain * (data[from + 1]! + showing * green));
    light[to + 2] = clamp(blueGain * (data[from + 2]! + showing * blue));
  }
}
