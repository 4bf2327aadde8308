import type { Clip, Task } from '../decode/clip.ts';
import { cutIntoCells } from '../decode/sprite-sheet.ts';
import { DEFAULT_SETTINGS, type EditSettings } from '../settings.ts';
import type { ChoiceCode, Offer, Suggestion } from '../suggestion.ts';
import type { Target } from '../target.ts';
import { packedPixels } from '../images.ts';
import { keyOut } from '../retouch/key-out.ts';
import {
  WITHOUT_BACKDROP,
  chooseLook,
  givesStrayDots,
  isMadeToSize,
  type Choices,
} from './choose.ts';
import { timingForFastLoop } from './motion.ts';
import { paletteOf } from './palette.ts';
import { findSpriteGrid } from './sprite-grid.ts';
import { surveyClip, type Survey } from './survey.ts';

/** `survey` gives the survey of a clip, which converting may want again. */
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
  // A drawing has no pixels of its own, so it is never made to a display's size.
  const size = clip.format === 'SVG' ? survey.samples[0]! : clip;
  const choices = chooseLook(size, survey, target);
  if (clip.closeUp) choices['whole-content'] ??= { fit: 'content' };

  const { framesPerSecond } = target.profile;
  const timing =
    framesPerSecond && (yield* timingForFastLoop(clip, target.viewport, plain, framesPerSecond));
  if (timing) choices.slowed = timing;

  const settings = withChoices(plain, choices);
  const offers = backdropOffers(clip, survey, target, { ...plain, ...(timing || {}) });
  if (clip.delays.length === 1 && survey.backdrop && !clip.closeUp && clip.format !== 'SVG') {
    const sheet = findSpriteGrid(clip, survey.samples[0]!, survey.backdrop);
    if (sheet) {
      const cells = cutIntoCells(clip, sheet);
      const look = chooseLook(cells, yield* surveyClip(cells, target.viewport), target);
      offers.push({ code: 'sprite-sheet', settings: { ...withChoices(plain, look), ...sheet } });
    }
  }
  return { settings, plain, choices: Object.keys(choices) as ChoiceCode[], offers };
}

function backdropOffers(clip: Clip, survey: Survey, target: Target, plain: EditSettings): Offer[] {
  const { backdrop, samples } = survey;
  if (!backdrop || !survey.extent) return [];
  const bare = { ...plain, ...WITHOUT_BACKDROP };
  if (givesStrayDots(backdrop) && backdrop.isEven && isMadeToSize(clip, target)) {
    return [{ code: 'dark-backdrop', settings: bare }];
  }
  if (backdrop.kind !== 'white') return [];
  if (!backdrop.isEven && !paletteOf(samples, backdrop).isFlat) return [];

  const cutOut: Survey = {
    ...survey,
    backdrop: { ...backdrop, kind: 'transparent' },
    samples: samples.map((sample) => ({
      ...sample,
      pixels: packedPixels(
        keyOut(
          { ...sample, data: new Uint8ClampedArray(sample.pixels.buffer as ArrayBuffer) },
          backdrop,
          !survey.isPixelArt,
        ),
      ),
    })),
  };
  return [
    { code: 'white-backdrop', settings: withChoices(bare, chooseLook(clip, cutOut, target)) },
  ];
}

function withChoices(settings: EditSettings, choices: Choices): EditSettings {
  return Object.values(choices).reduce<EditSettings>(
    (all, change) => ({ ...all, ...change }),
    settings,
  );
}
