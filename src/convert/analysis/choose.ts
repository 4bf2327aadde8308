import { brightestChannel, hexOfPixel } from '../colour.ts';
import type { Size } from '../images.ts';
import { DEFAULT_SETTINGS, type EditSettings } from '../settings.ts';
import type { ChoiceCode } from '../suggestion.ts';
import type { Target } from '../target.ts';
import { isLit, type Backdrop } from './backdrop.ts';
import { blackPartsFor } from './black-parts.ts';
import { exposureFor, isDim, isStarry } from './exposure.ts';
import { flatStyleFor } from './flat-style.ts';
import { needsFraming } from './framing.ts';
import { drawnColours, hasIdenticalColours } from './palette.ts';
import type { Survey } from './survey.ts';

/** Each choice that was made, with the settings that it changes. */
export type Choices = Partial<Record<ChoiceCode, Partial<EditSettings>>>;

export const WITHOUT_BACKDROP = { replaceBackdrop: true, replaceEnclosed: true };

/** How to frame and colour a picture. One that was made at the display's size is left as made. */
export function chooseLook(size: Size, survey: Survey, target: Target): Choices {
  const { samples, backdrop, isPixelArt } = survey;
  const choices: Choices = {};
  const blackParts = backdrop?.kind === 'transparent' ? blackPartsFor(samples) : 'keep';
  if (blackParts === 'light') choices['black-lit'] = { blackParts };
  if (blackParts === 'outline') choices['black-outlined'] = { blackParts };
  if (isMadeToSize(size, target)) return choices;

  const isNightSky = backdrop?.kind === 'dark' && !isPixelArt && isStarry(samples[0]!);
  const colours = isNightSky ? undefined : drawnColours(survey);
  const dim = isDim(samples);
  // An uneven backdrop in a photo is a wall or a sky, and as much a part of it as the rest.
  const isDrawn = colours !== undefined || (backdrop?.kind === 'dark' && backdrop.isExact);
  const ground = backdrop?.isEven || (isDrawn && !dim) ? backdrop : undefined;

  const exposure = dim && blackParts === 'keep' ? exposureFor(samples, ground) : undefined;
  if (exposure) choices.exposed = exposure;
  if (ground && givesStrayDots(ground)) choices['backdrop-unlit'] = WITHOUT_BACKDROP;
  if (isPixelArt) choices['crisp-pixels'] = { scaling: 'pixel-art' };

  // A picture of one colour all over is no drawing, and dithering gives it the truest light.
  const hasShapes = colours !== undefined && colours.length > (ground ? 0 : 1);
  if (hasShapes && (!exposure || (ground && hasIdenticalColours(survey)))) {
    const settings = { ...DEFAULT_SETTINGS, blackParts, ...exposure };
    // What white LEDs have to dither is still flat on the next display that the owner picks.
    if (target.panel.mono || !flatStyleFor(survey, settings, target.panel).needsDithering) {
      choices['flat-colours'] = { style: 'flat' };
    }
  }
  if (ground && needsFraming(size, survey, ground, colours !== undefined)) {
    const surroundings = isLit(ground) && { background: hexOfPixel(ground.colour) };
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
