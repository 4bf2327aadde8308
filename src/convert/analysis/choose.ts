// Do no harm: a proposal stands only where its result measures no worse than the plain one's, in
// hue, in tone and in what stays visible. Otherwise it is at most offered.

import type { Size } from '../images.ts';
import { DEFAULT_SETTINGS, type EditSettings } from '../settings.ts';
import type { Target } from '../target.ts';
import { waysToFrame } from './framing.ts';
import { colourHarm, framingShows } from './harm.ts';
import {
  WITHOUT_BACKDROP,
  givesStrayDots,
  kindOf,
  waysToBrighten,
  type Proposal,
} from './proposals.ts';
import type { Survey } from './survey.ts';

/** The shares that may come out worse, for the soft edges and the noise of any picture. */
const MOST_HARM = { hue: 0.03, tone: 0.03, detail: 0.08, features: 0.01 };
/** A seam along a hundredth of the border is as bad as this many hundredths of the features unseen. */
const SEAM_COST = 3;
/** A framing that brings less of the features into view is not worth an offer. */
const LEAST_OFFERED_GAIN = 0.1;

type Verdict = 'stands' | 'in-doubt' | 'no-use';

export interface Choices {
  made: Proposal[];
  /** Those with an `offer`, where nothing stood in their place. */
  inDoubt: Proposal[];
}

/** How to frame and colour a picture. One that was made at the display's size is left as made. */
export function chooseLook(size: Size, survey: Survey, target: Target): Choices {
  const kind = kindOf(survey);
  const choices: Choices = { made: [], inDoubt: [] };
  const withChoices = (proposal: Proposal) =>
    applied(DEFAULT_SETTINGS, [...choices.made, proposal]);

  /** Takes the first of these alternatives that stands. */
  const choose = (ways: readonly Proposal[], judge: (proposal: Proposal) => Verdict) => {
    const inDoubt: Proposal[] = [];
    for (const way of ways) {
      const verdict = judge(way);
      if (verdict === 'stands') return void choices.made.push(way);
      if (verdict === 'in-doubt' && way.offer) inDoubt.push(way);
    }
    choices.inDoubt.push(...inDoubt.slice(-1));
  };
  const byColour = (proposal: Proposal): Verdict => {
    const { hue, tone, detail } = colourHarm(survey, withChoices(proposal), target, kind.isArtwork);
    const isHarmless = hue <= MOST_HARM.hue && tone <= MOST_HARM.tone && detail <= MOST_HARM.detail;
    return isHarmless ? 'stands' : 'in-doubt';
  };

  const { ground } = kind;
  const backdropUnlit: Proposal[] =
    ground && givesStrayDots(ground)
      ? [{ code: 'backdrop-unlit', change: WITHOUT_BACKDROP, offer: 'dark-backdrop' }]
      : [];
  if (isMadeToSize(size, target)) {
    choose(waysToBrighten(survey, { ...kind, isDim: false }), byColour);
    if (ground?.isEven) choose(backdropUnlit, () => 'in-doubt');
    return choices;
  }

  const { ways, features } = waysToFrame(size, survey, kind, target);
  const shows = (settings: EditSettings) => framingShows(size, survey, features, settings, target);
  // The longer a banner is, the less there is any other way to show it.
  const seamCost =
    SEAM_COST / Math.max(1, size.width / size.height - 1, size.height / size.width - 1);
  choose(ways, (proposal) => {
    // Bars are no part of the picture, so the plain framing of what lies between them is the measure.
    const plain = shows({ ...DEFAULT_SETTINGS, ...proposal.plain });
    const { inView, seam } = shows(withChoices(proposal));
    const gain = inView - plain.inView;
    if (gain >= seamCost * (seam - plain.seam) - MOST_HARM.features) return 'stands';
    return gain >= LEAST_OFFERED_GAIN ? 'in-doubt' : 'no-use';
  });
  choose(backdropUnlit, byColour);
  choose(waysToBrighten(survey, kind), byColour);
  if (survey.isPixelArt)
    choose([{ code: 'crisp-pixels', change: { scaling: 'pixel-art' } }], () => 'stands');
  if (kind.hasPlainColours) choose([{ code: 'flat-colours', change: { style: 'flat' } }], byColour);
  return choices;
}

export function applied(settings: EditSettings, proposals: readonly Proposal[]): EditSettings {
  return proposals.reduce((sum, { change }) => ({ ...sum, ...change }), settings);
}

export function isMadeToSize({ width, height }: Size, { viewport }: Target): boolean {
  return width === viewport.width && height === viewport.height;
}
