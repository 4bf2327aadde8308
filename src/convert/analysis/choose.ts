import { brightestChannel, hexOfPixel } from '../colour.ts';
import type { Extent } from '../fit/fitter.ts';
import type { Size } from '../images.ts';
import { isDark } from '../retouch/black-parts.ts';
import type { EditSettings } from '../settings.ts';
import type { ChoiceCode } from '../suggestion.ts';
import type { Target } from '../target.ts';
import type { Backdrop } from './backdrop.ts';
import { blackPartsFor } from './black-parts.ts';
import { exposureFor, isStarry } from './exposure.ts';
import { paletteOf, survivesUndithered, type Palette } from './palette.ts';
import type { Survey } from './survey.ts';

/** Each choice that was made, with the settings that it changes. */
export type Choices = Partial<Record<ChoiceCode, Partial<EditSettings>>>;

export const WITHOUT_BACKDROP = { replaceBackdrop: true, replaceEnclosed: true };

/** Content this much wider than high, or higher than wide, is a banner and no photo. */
const BANNER_ASPECT = 2.5;

/** How to frame and colour a picture. One that was made at the display's size is left as made. */
export function chooseLook(size: Size, survey: Survey, target: Target): Choices {
  const { samples, backdrop, isPixelArt } = survey;
  const choices: Choices = {};
  const blackParts = backdrop?.kind === 'transparent' ? blackPartsFor(samples) : 'keep';
  if (blackParts === 'light') choices['black-lit'] = { blackParts };
  if (blackParts === 'outline') choices['black-outlined'] = { blackParts };
  if (isMadeToSize(size, target)) return choices;

  // In a photo, an uneven backdrop is a wall or a sky, and as much a part of it as the rest.
  const palette = paletteOf(samples, backdrop);
  const isDrawing = isPixelArt || (palette.isFlat && !samples.some(isStarry));
  const isDim = exposureFor(samples, undefined) > 0;
  const ground = backdrop?.isEven || (isDrawing && !isDim) ? backdrop : undefined;

  const mayExpose = isDim && blackParts !== 'light';
  const exposure = mayExpose ? exposureFor(samples, ground) : 0;
  if (exposure > 0) choices.exposed = { exposure };
  if (ground && givesStrayDots(ground)) choices['backdrop-unlit'] = WITHOUT_BACKDROP;
  if (isPixelArt) choices['crisp-pixels'] = { scaling: 'pixel-art' };
  if (isDrawing && exposure === 0 && suitsGraphic(palette, ground, blackParts, target)) {
    choices['flat-colours'] = { style: 'graphic' };
  }
  if (ground && needsFraming(size, survey.extent, ground, isDrawing)) {
    const isLit = ground.kind === 'white' || ground.kind === 'coloured';
    const surroundings = isLit ? { background: hexOfPixel(ground.colour) } : {};
    choices['whole-content'] = { fit: 'content', ...surroundings };
  }
  return choices;
}

export function isMadeToSize({ width, height }: Size, { viewport }: Target): boolean {
  return width === viewport.width && height === viewport.height;
}

/** Dithering leaves pure black alone. */
export function givesStrayDots({ kind, colour }: Backdrop): boolean {
  return kind === 'dark' && brightestChannel(colour) > 2;
}

function suitsGraphic(
  { colours }: Palette,
  ground: Backdrop | undefined,
  blackParts: EditSettings['blackParts'],
  { panel }: Target,
): boolean {
  const kept = colours.filter(({ colour }) => blackParts !== 'light' || !isDark(colour));
  const isLit = ground?.kind === 'white' || ground?.kind === 'coloured';
  const shown = isLit ? [...kept, { colour: ground.colour, share: 1 }] : kept;
  return (
    colours.length > 0 &&
    (ground !== undefined || colours.length > 1) &&
    survivesUndithered(shown, panel)
  );
}

function needsFraming(
  size: Size,
  extent: Extent | undefined,
  ground: Backdrop,
  isDrawing: boolean,
): boolean {
  if (!extent) return false;
  const { box, circle } = extent;
  const height = size.height / size.width;
  const radiusShown = Math.min(1, height) / 2;
  const offCentre = Math.hypot(circle.x - 0.5, circle.y - height / 2);
  const isCut = offCentre + circle.radius > 1.02 * radiusShown;
  if (ground.kind === 'transparent') return true;
  if (!isDrawing) {
    return isCut && Math.max(box.width / box.height, box.height / box.width) >= BANNER_ASPECT;
  }
  // The middle of a dark square is how a clock face or an icon is laid out, margin and all.
  const isLaidOut =
    ground.kind === 'dark' && height === 1 && offCentre < 0.02 && circle.radius > radiusShown / 4;
  return isCut || !isLaidOut;
}
