import type { Clip, Task } from '../decode/clip.ts';
import { cutIntoCells } from '../decode/sprite-sheet.ts';
import { retouch, retouchingFor } from '../retouch/retouch.ts';
import { DEFAULT_SETTINGS, type EditSettings } from '../settings.ts';
import type { ChoiceCode, Offer, Suggestion } from '../suggestion.ts';
import type { Target } from '../target.ts';
import { hasWarning } from '../warning.ts';
import {
  WITHOUT_BACKDROP,
  chooseLook,
  givesStrayDots,
  isMadeToSize,
  type Choices,
} from './choose.ts';
import { sampleOf } from './frames.ts';
import { timingForFastLoop } from './motion.ts';
import { flatColours } from './palette.ts';
import { findSpriteGrid } from './sprite-grid.ts';
import { surveyClip, type Survey } from './survey.ts';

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
  const choices = chooseLook(subject, survey, target);
  if (clip.closeUp) choices['whole-content'] ??= { fit: 'content' };
  // An animated SVG is drawn as a still. Framed by its content, a loading spinner's single dot
  // would fill the disc.
  const isSpinner = hasWarning(clip, 'convert/svg-animated') && clip.width === clip.height;
  if (isSpinner && !clip.closeUp) delete choices['whole-content'];
  const slowed = yield* timingForFastLoop(clip, plain, target);
  if (slowed) choices.slowed = slowed;

  const offers = [
    backdropOffer(subject, survey, target, { ...plain, ...slowed, ...choices['flat-colours'] }),
    yield* spriteSheetOffer(clip, survey, target, plain),
  ];
  return {
    settings: withChoices(plain, choices),
    plain,
    choices: Object.keys(choices) as ChoiceCode[],
    offers: offers.filter((offer) => offer !== undefined),
  };
}

/** `kept` are the settings that hold with the backdrop or without it. */
function backdropOffer(
  clip: Clip,
  survey: Survey,
  target: Target,
  kept: EditSettings,
): Offer | undefined {
  const { backdrop, samples, extent, isPixelArt } = survey;
  if (!backdrop || !extent) return undefined;
  const bare = { ...kept, ...WITHOUT_BACKDROP };
  if (givesStrayDots(backdrop) && backdrop.isEven && isMadeToSize(clip, target)) {
    return { code: 'dark-backdrop', settings: bare };
  }
  if (backdrop.kind !== 'white') return undefined;
  if (!backdrop.isEven && !flatColours(samples, backdrop)) return undefined;

  const removal = retouchingFor(
    { ...bare, scaling: isPixelArt ? 'pixel-art' : 'smooth' },
    backdrop,
    [],
  );
  const cutOut: Survey = {
    ...survey,
    backdrop: { ...backdrop, kind: 'transparent', isEven: true },
    samples: samples.map((sample) => sampleOf(retouch(sample, removal))),
  };
  return { code: 'white-backdrop', settings: withChoices(bare, chooseLook(clip, cutOut, target)) };
}

async function* spriteSheetOffer(
  clip: Clip,
  survey: Survey,
  target: Target,
  plain: EditSettings,
): Task<Offer | undefined> {
  const sheet = clip.delays.length === 1 && clip.format !== 'SVG' && findSpriteGrid(clip, survey);
  if (!sheet) return undefined;
  const cells = cutIntoCells(clip, sheet);
  const look = chooseLook(cells, yield* surveyClip(cells, target.viewport), target);
  return { code: 'sprite-sheet', settings: { ...withChoices(plain, look), ...sheet } };
}

function withChoices(settings: EditSettings, choices: Choices): EditSettings {
  return Object.assign({}, settings, ...Object.values(choices)) as EditSettings;
}
