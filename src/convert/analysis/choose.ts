// Do no harm: a proposal stands only where its result measures no worse than the plain one's, in
// hue, in tone and in what stays visible. Otherwise it is at most offered.

import type { Size } from '../images.ts';
import { DEFAULT_SETTINGS, type EditSettings } from '../settings.ts';
import type { Target } from '../target.ts';
import { colourHarm } from './colour-harm.ts';
import { framingShows } from './framing-harm.ts';
import { waysToFrame } from './framing.ts';
import {
  BACKDROP_UNLIT,
  CRISP_PIXELS,
  FLAT_COLOURS,
  givesStrayDots,
  kindOf,
  waysToBrighten,
  type Kind,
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
  const byColour = (proposal: Proposal): Verdict => {
    const settings = applied(DEFAULT_SETTINGS, [...choices.made, proposal]);
    const { hue, tone, detail } = colourHarm(survey, settings, target, kind.isArtwork);
    const isHarmless = hue <= MOST_HARM.hue && tone <= MOST_HARM.tone && detail <= MOST_HARM.detail;
    return isHarmless ? 'stands' : 'in-doubt';
  };

  const { ground } = kind;
  const backdropUnlit = ground && givesStrayDots(ground) ? [BACKDROP_UNLIT] : [];
  if (isMadeToSize(size, target)) {
    chooseAmong(waysToBrighten(survey, { ...kind, isDim: false }), byColour, choices);
    if (ground?.isEven) choices.inDoubt.push(...backdropUnlit);
    return choices;
  }
  chooseFraming(size, survey, kind, target, choices);
  chooseAmong(backdropUnlit, byColour, choices);
  chooseAmong(waysToBrighten(survey, kind), byColour, choices);
  // This one changes no colour, and hides nothing.
  if (survey.isPixelArt) choices.made.push(CRISP_PIXELS);
  if (kind.hasPlainColours) chooseAmong([FLAT_COLOURS], byColour, choices);
  return choices;
}

function chooseFraming(
  size: Size,
  survey: Survey,
  kind: Kind,
  { viewport }: Target,
  choices: Choices,
): void {
  const { ways, features } = waysToFrame(size, survey, kind, viewport);
  const shows = (change?: Partial<EditSettings>) =>
    framingShows(size, survey, features, viewport, change);
  // The longer a banner is, the less there is any other way to show it.
  const aspect = Math.max(size.width / size.height, size.height / size.width);
  const seamCost = SEAM_COST / Math.max(1, aspect - 1);
  const byView = ({ change, plain }: Proposal): Verdict => {
    const { inView, seam } = shows(change);
    const gain = inView - shows(plain).inView;
    if (gain + MOST_HARM.features >= seamCost * seam) return 'stands';
    return gain >= LEAST_OFFERED_GAIN ? 'in-doubt' : 'no-use';
  };
  chooseAmong(ways, byView, choices);
}

/** Takes the first of these alternatives that stands. */
function chooseAmong(
  ways: readonly Proposal[],
  judge: (proposal: Proposal) => Verdict,
  choices: Choices,
): void {
  const inDoubt: Proposal[] = [];
  for (const way of ways) {
    const verdict = judge(way);
    if (verdict === 'stands') return void choices.made.push(way);
    if (verdict === 'in-doubt' && way.offer) inDoubt.push(way);
  }
  choices.inDoubt.push(...inDoubt);
}

export function applied(settings: EditSettings, proposals: readonly Proposal[]): EditSettings {
  return proposals.reduce((sum, { change }) => ({ ...sum, ...change }), settings);
}

export function isMadeToSize({ width, height }: Size, { viewport }: Target): boolean {
  return width === viewport.width && height === viewport.height;
}
