import { brightestChannel, distance } from '../colour.ts';
import type { Extent } from '../fit/fitter.ts';
import type { EditSettings } from '../settings.ts';
import type { ChoiceCode, OfferCode } from '../suggestion.ts';
import { FAINT, isContent, isLit, type Backdrop } from './backdrop.ts';
import { unseenParts } from './black-parts.ts';
import { findTextInDarkWindow } from './dark-window.ts';
import { exposureFor, isDim, isStarry } from './exposure.ts';
import { spread } from './frames.ts';
import { paletteOf } from './palette.ts';
import type { Survey } from './survey.ts';

/** A change that may suit a picture. It has yet to be measured. */
export interface Proposal {
  code: ChoiceCode;
  change: Partial<EditSettings>;
  /** How it is put to the owner, if it cannot be taken unasked. */
  offer?: OfferCode;
  /** What it is measured against, if not the defaults: bars are no part of the picture. */
  plain?: Partial<EditSettings>;
}

/** What sort of picture it is. */
export interface Kind {
  /** It has a few plain colours, and no shading. */
  hasPlainColours: boolean;
  /** It was drawn or cut out, or is a screenshot, and so its tones are meant. */
  isArtwork: boolean;
  isDim: boolean;
  /** Its backdrop, unless that is a wall or a sky, and as much a part of it as the rest. */
  ground?: Backdrop;
  /** Of a screenshot of one dark window. */
  text?: Extent;
}

export const BACKDROP_UNLIT: Proposal = {
  code: 'backdrop-unlit',
  change: { replaceBackdrop: true, replaceEnclosed: true },
  offer: 'dark-backdrop',
};
export const CRISP_PIXELS: Proposal = { code: 'crisp-pixels', change: { scaling: 'pixel-art' } };
export const FLAT_COLOURS: Proposal = { code: 'flat-colours', change: { style: 'flat' } };

export function kindOf(survey: Survey): Kind {
  const { samples, backdrop, isPixelArt } = survey;
  const isScreenshot = backdrop?.kind === 'dark' && backdrop.isExact;
  const dim = isDim(samples);
  if (backdrop?.kind === 'dark' && !isScreenshot && !isPixelArt && isStarry(samples[0]!)) {
    return { hasPlainColours: false, isArtwork: false, isDim: dim };
  }
  const { colours, isExact } = paletteOf(survey);
  const isDrawn = colours !== undefined || isScreenshot;
  const ground = backdrop?.isEven || (isDrawn && !dim) ? backdrop : undefined;
  const isArtwork =
    backdrop?.kind === 'transparent' ||
    (isDrawn && (!dim || isPixelArt || (ground !== undefined && isExact)));
  // A picture of one colour all over is no drawing, and dithering gives it the truest light.
  const hasShapes = colours !== undefined && colours.length > (ground ? 0 : 1);
  // Amid noise, what hardly differs from its backdrop would be evened out with it.
  const isFaint =
    !isExact &&
    ground &&
    isLit(ground) &&
    colours?.[0] &&
    distance(colours[0].colour, ground.colour) <= FAINT;
  const hasPlainColours = isArtwork && hasShapes && !isFaint;
  const mayBeWindow = ground?.kind === 'transparent' && samples.length === 1 && !isPixelArt;
  const text = mayBeWindow ? findTextInDarkWindow(samples[0]!) : undefined;
  return { hasPlainColours, isArtwork, isDim: dim, ground, text };
}

/** Ways to show what is too dark for the LEDs, the best first. */
export function waysToBrighten(survey: Survey, { ground, isDim, text }: Kind): Proposal[] {
  if (text) return [];
  const unseen = ground?.kind === 'transparent' ? unseenParts(survey.samples) : undefined;
  const exposure = isDim && exposureFor(survey.samples, ground);
  const ways: Proposal[] = [];
  if (unseen?.dark) ways.push({ code: 'black-lit', change: { blackParts: 'light' } });
  if (exposure) {
    // Lighting makes a colour pale, and exposure does not.
    ways.splice(isAllColoured(survey) ? 0 : 1, 0, {
      code: 'exposed',
      change: exposure,
      offer: 'dim',
    });
  }
  if (unseen?.black) ways.push({ code: 'black-outlined', change: { blackParts: 'outline' } });
  return ways;
}

/** Dithering leaves pure black alone. */
export function givesStrayDots({ kind, colour }: Backdrop): boolean {
  return kind === 'dark' && brightestChannel(colour) > 2;
}

function isAllColoured({ samples, backdrop }: Survey): boolean {
  const content = spread([...samples[0]!.pixels], 2000).filter((pixel) =>
    isContent(pixel, backdrop),
  );
  const coloured = content.filter((pixel) => {
    const weakest = Math.min(pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255);
    return brightestChannel(pixel) > Math.max(32, 1.6 * weakest);
  });
  return coloured.length > 0.9 * content.length;
}
