import type { EditSettings } from './settings.ts';

/** In the order in which they are named to the owner. */
export const CHOICE_CODES = [
  'whole-content',
  'bars-cropped',
  'subject-in-view',
  'scannable',
  'crisp-pixels',
  'flat-colours',
  'black-lit',
  'black-outlined',
  'backdrop-unlit',
  'exposed',
  'slowed',
] as const;
export const OFFER_CODES = [
  'white-backdrop',
  'dark-backdrop',
  'sprite-sheet',
  'qr-code',
  'cut-off',
  'dim',
] as const;

export type ChoiceCode = (typeof CHOICE_CODES)[number];
export type OfferCode = (typeof OFFER_CODES)[number];

/** Another way to show the picture, which is too bold to take unasked. */
export interface Offer {
  code: OfferCode;
  settings: EditSettings;
}

/** The settings that suit a picture, from a look at it. Plain data, safe to store. */
export interface Suggestion {
  settings: EditSettings;
  /** With nothing chosen: the defaults, but upright where the browser ignores an orientation tag. */
  plain: EditSettings;
  /** How `settings` differ from `plain`. */
  choices: ChoiceCode[];
  offers: Offer[];
}
