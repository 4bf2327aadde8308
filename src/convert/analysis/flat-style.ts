import type { Panel } from '../../displays/panel.ts';
import { LIGHT_OF_BYTE, LUMINANCE, brightestChannel, distance } from '../colour.ts';
import { isDark } from '../retouch/black-parts.ts';
import type { EditSettings, Style } from '../settings.ts';
import { isLit } from './backdrop.ts';
import { paletteOf, type MainColour } from './palette.ts';
import type { Survey } from './survey.ts';

/** Of the content. A rarer colour is an edge or a detail. */
const LEAST_SHARE = 0.02;
/** In sRGB steps: colours this far apart must not look alike. */
const DISTINCT = 80;

/** What the Flat style comes to, for one picture on one display. */
export interface FlatStyle {
  /** Packed pixels. Noise around each of these is evened out. */
  colours: number[];
  /** How the levels are then chosen. */
  style: Style;
}

export function flatStyleFor(survey: Survey, settings: EditSettings, panel: Panel): FlatStyle {
  const { backdrop, isPixelArt } = survey;
  const main = (paletteOf(survey).colours ?? []).filter(({ share }) => share >= LEAST_SHARE);
  if (backdrop && isLit(backdrop) && !settings.replaceBackdrop) {
    main.push({ colour: backdrop.colour, share: 1 });
  }
  const shown = main
    .map(({ colour, share }) => ({ colour: settings.invert ? colour ^ 0xffffff : colour, share }))
    .filter(({ colour }) => settings.blackParts !== 'light' || !isDark(colour));
  // Where there is no noise, evening out would only erase faint details.
  const isClean = isPixelArt || (settings.keepHues && paletteOf(survey).isExact);
  const colours = isClean ? [] : main.map(({ colour }) => colour);
  if (settings.keepHues && !panel.mono) return { colours, style: 'flat' };
  if (!survivesUndithered(shown, 2 ** settings.exposure, panel)) return { colours, style: 'photo' };
  return { colours, style: settings.keepHues ? 'flat' : 'graphic' };
}

/** Whether these colours stay lit, and apart, at their nearest levels. */
function survivesUndithered(colours: MainColour[], gain: number, { mono, levels }: Panel): boolean {
  const shown = colours.map(({ colour, share }) => {
    const lights = [0, 8, 16].map((shift) =>
      Math.min(1, gain * LIGHT_OF_BYTE[(colour >> shift) & 255]!),
    );
    const grey = lights.reduce((sum, light, at) => sum + light * LUMINANCE[at]!, 0);
    const chosen = (mono ? [grey] : lights).map((light) => levels.nearest(light));
    // A dark detail may go out, but not a large dark area, nor any bright colour.
    const mustShow = brightestChannel(colour) > (share > 0.25 ? 40 : 100);
    return { colour, look: chosen.join(), isLost: mustShow && Math.max(...chosen) === 0 };
  });
  const merges = (a: (typeof shown)[number]) =>
    shown.some((b) => a.look === b.look && distance(a.colour, b.colour) > DISTINCT);
  return !shown.some((each) => each.isLost || merges(each));
}
