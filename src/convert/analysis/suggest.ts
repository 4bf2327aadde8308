import type { Clip, Task } from '../decode/clip.ts';
import { cutIntoCells } from '../decode/sprite-sheet.ts';
import type { Raster } from '../images.ts';
import { retouch, retouchingFor } from '../retouch/retouch.ts';
import { DEFAULT_SETTINGS, type EditSettings } from '../settings.ts';
import type { Offer, Suggestion } from '../suggestion.ts';
import type { Target } from '../target.ts';
import { hasWarning } from '../warning.ts';
import { applied, chooseLook, isMadeToSize, type Choices } from './choose.ts';
import { readFrame, sampleOf } from './frames.ts';
import { scannable } from './framing.ts';
import { timingForFastLoop } from './motion.ts';
import { paletteOf } from './palette.ts';
import { BACKDROP_UNLIT, FLAT_COLOURS, type Proposal } from './proposals.ts';
import { findQrCode } from './qr-code.ts';
import { findSpriteGrid } from './sprite-grid.ts';
import { surveyClip, type Survey } from './survey.ts';

/** Of the picture's shorter side, or of its content. A smaller QR code may be beside the point. */
const LEAST_SHARE_OF_CODE = 0.45;

/** `surveyOf` is the caller's, so that it can keep the survey for converting. */
export async function* suggestSettings(
  clip: Clip,
  target: Target,
  surveyOf: (clip: Clip) => Task<Survey>,
): Task<Suggestion> {
  const plain = { ...DEFAULT_SETTINGS, ...clip.orientation };
  if (clip.exact || clip.format === 'text') {
    return { settings: plain, plain, choices: [], offers: [] };
  }
  const subject = clip.closeUp ?? clip;
  const survey = yield* surveyOf(subject);
  // A sample is too coarse for the modules of a code, and for the gaps between sprites.
  const first = clip.isFootage ? undefined : yield* firstFrame(clip, target);
  const code = first && qrCodeIn(clip, first, survey, target);
  if (code?.isSubject) {
    return { settings: applied(plain, [code]), plain, choices: [code.code], offers: [] };
  }

  const { made, inDoubt } = lookOf(clip, survey, target);
  const slowed = yield* timingForFastLoop(clip, plain, target);
  if (slowed) made.push({ code: 'slowed', change: slowed });
  const settings = applied(plain, made);
  const offers = [
    code && { code: 'qr-code' as const, settings: applied(plain, [code]) },
    whiteBackdropOffer(subject, survey, target, { ...plain, ...slowed }),
    first && (yield* spriteSheetOffer(clip, first, survey, target, plain)),
    ...inDoubt.map(
      (each) => each.offer && { code: each.offer, settings: applied(settings, [each]) },
    ),
  ];
  return {
    settings,
    plain,
    choices: made.map((each) => each.code),
    offers: offers.filter((offer) => offer !== undefined),
  };
}

function lookOf(clip: Clip, survey: Survey, target: Target): Choices {
  const { made, inDoubt } = chooseLook(clip.closeUp ?? clip, survey, target);
  const isFraming = ({ change }: Proposal) => 'fit' in change || 'zoom' in change;
  const colouring = made.filter((each) => !isFraming(each));
  if (clip.closeUp) {
    // Only this framing shows the close-up, in place of the page.
    const whole = made.find(({ code }) => code === 'whole-content');
    return {
      made: [whole ?? { code: 'whole-content', change: { fit: 'content' } }, ...colouring],
      inDoubt: inDoubt.filter((each) => !isFraming(each)),
    };
  }
  // An animated SVG is drawn as a still. Framed by its content, a loading spinner's single dot
  // would fill the disc.
  const isSpinner = hasWarning(clip, 'convert/svg-animated') && clip.width === clip.height;
  return { made: isSpinner ? colouring : made, inDoubt };
}

async function* firstFrame(clip: Clip, { viewport }: Target): Task<Raster> {
  const reader = clip.reader(viewport, 1);
  try {
    return yield* readFrame(reader, 0);
  } finally {
    reader.close?.();
  }
}

/** A code is there to be scanned, so nothing else is chosen for one that is the picture's subject. */
function qrCodeIn(clip: Clip, still: Raster, { extent }: Survey, target: Target) {
  const code = findQrCode(still);
  if (!code) return undefined;
  const change = scannable(code, still, target.viewport);
  if (isMadeToSize(clip, target) && change.zoom! >= 1) return undefined;
  const room = Math.min(still.height, still.width * (extent?.box.width ?? 1));
  const isLarge = code.modules * code.moduleSize >= LEAST_SHARE_OF_CODE * room;
  return { code: 'scannable', change, isSubject: isLarge || clip.closeUp !== undefined } as const;
}

/** `kept` are the settings that hold with the backdrop or without it. */
function whiteBackdropOffer(
  clip: Clip,
  survey: Survey,
  target: Target,
  kept: EditSettings,
): Offer | undefined {
  const { backdrop, samples, extent, isPixelArt } = survey;
  if (backdrop?.kind !== 'white' || !extent) return undefined;
  const isDrawn = paletteOf(survey).colours !== undefined;
  if (!backdrop.isEven && !isDrawn) return undefined;

  const bare = applied(kept, isDrawn ? [BACKDROP_UNLIT, FLAT_COLOURS] : [BACKDROP_UNLIT]);
  const removal = { ...retouchingFor(bare, backdrop, []), softEdges: !isPixelArt };
  const cutOut: Survey = {
    ...survey,
    backdrop: { ...backdrop, kind: 'transparent', isEven: true },
    samples: samples.map((sample) => sampleOf(retouch(sample, removal))),
  };
  return { code: 'white-backdrop', settings: applied(bare, chooseLook(clip, cutOut, target).made) };
}

async function* spriteSheetOffer(
  clip: Clip,
  still: Raster,
  survey: Survey,
  target: Target,
  plain: EditSettings,
): Task<Offer | undefined> {
  const sheet = clip.delays.length === 1 && clip.format !== 'SVG' && findSpriteGrid(still, survey);
  if (!sheet) return undefined;
  const cells = cutIntoCells(clip, sheet);
  const { made } = chooseLook(cells, yield* surveyClip(cells, target.viewport), target);
  return { code: 'sprite-sheet', settings: { ...applied(plain, made), ...sheet } };
}
