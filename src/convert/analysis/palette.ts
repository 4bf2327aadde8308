import type { Panel } from '../../displays/panel.ts';
import { LIGHT_OF_BYTE, LUMINANCE, brightestChannel, distance } from '../colour.ts';
import { isContent, type Backdrop } from './backdrop.ts';
import type { Sample } from './frames.ts';

const MOST_COLOURS = 12;
/** In sRGB steps, as are the next two. A pixel this close to its neighbours is not on an edge. */
const CALM = 12;
const SAME_COLOUR = 4;
/** What is this close to a main colour, yet not the same, is a gradient. */
const SHADE = 16;

export interface Palette {
  /** Whether the content is drawn in a few plain colours or thin lines, with no shading. */
  isFlat: boolean;
  /** Each a packed pixel, with its share of the content. */
  colours: { colour: number; share: number }[];
}

export function paletteOf(samples: readonly Sample[], backdrop: Backdrop | undefined): Palette {
  let inner = 0;
  const calm: number[] = [];
  const all: number[] = [];
  for (const { width, pixels } of samples) {
    const content = Uint8Array.from(pixels, (pixel) => Number(isContent(pixel, backdrop)));
    const around = [-width, -1, 1, width];
    for (let at = 0; at < pixels.length; at++) {
      if (!content[at]) continue;
      all.push(pixels[at]!);
      if (!around.every((step) => content[at + step])) continue;
      inner++;
      if (around.every((step) => distance(pixels[at]!, pixels[at + step]!) <= CALM)) {
        calm.push(pixels[at]!);
      }
    }
  }
  const isLines = backdrop !== undefined && inner < 0.3 * all.length;
  const colours = mainColours(isLines ? all : calm);
  const isPlain =
    calm.length >= (backdrop ? 0.4 : 0.75) * inner &&
    colours.reduce((sum, { share }) => sum + share, 0) >= (backdrop ? 0.85 : 0.97);
  return { isFlat: all.length > 0 && (isLines || isPlain), colours };
}

function mainColours(pixels: number[]): Palette['colours'] {
  const colours: Palette['colours'] = [];
  for (let rest = pixels; rest.length > 0.01 * pixels.length && colours.length < MOST_COLOURS;) {
    const colour = commonest(rest);
    const same = rest.filter((pixel) => distance(pixel, colour) <= SAME_COLOUR);
    colours.push({ colour, share: same.length / pixels.length });
    rest = rest.filter((pixel) => distance(pixel, colour) > SHADE);
  }
  return colours;
}

/** Judged by a few hundred of them. */
function commonest(pixels: readonly number[]): number {
  const counts = new Map<number, number>();
  for (let at = 0; at < pixels.length; at += Math.ceil(pixels.length / 499)) {
    counts.set(pixels[at]!, (counts.get(pixels[at]!) ?? 0) + 1);
  }
  return [...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0];
}

/** Whether these colours stay lit, and apart, on a display that does not dither them. */
export function survivesUndithered(colours: Palette['colours'], { mono, levels }: Panel): boolean {
  const shown = colours.map(({ colour, share }) => {
    const lights = [0, 8, 16].map((shift) => LIGHT_OF_BYTE[(colour >> shift) & 255]!);
    const grey = lights.reduce((sum, light, at) => sum + light * LUMINANCE[at]!, 0);
    const chosen = (mono ? [grey] : lights).map((light) => levels.nearest(light));
    return { colour, share, look: chosen.join(), isUnlit: Math.max(...chosen) === 0 };
  });
  const isLost = ({ colour, share, isUnlit }: (typeof shown)[number]) =>
    isUnlit && brightestChannel(colour) > (share > 0.25 ? 40 : 100);
  const main = shown.filter(({ share }) => share >= 0.02);
  const merges = main.some((a) =>
    main.some((b) => a.look === b.look && distance(a.colour, b.colour) > 80),
  );
  return !main.some(isLost) && !merges;
}
