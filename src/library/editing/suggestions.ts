import { completeSettings, DEFAULT_SETTINGS, type EditSettings } from '../../convert/settings.ts';
import {
  CHOICE_CODES,
  OFFER_CODES,
  type Offer,
  type Suggestion,
} from '../../convert/suggestion.ts';
import type { LibraryPicture } from '../library-picture.ts';

type Key = keyof EditSettings;
type Edit = Pick<LibraryPicture, 'settings' | 'suggestion'>;

/** Whether the picture still has a setting that was chosen for it. */
export function hasChoicesInForce(edit: Edit): boolean {
  return Object.keys(plainValues(edit)).length > 0;
}

/** For each setting that was chosen automatically, unless the owner has set it since. */
export function plainValues({ settings, suggestion }: Edit): Partial<EditSettings> {
  if (!suggestion) return {};
  const inForce = differingKeys(suggestion.settings, suggestion.plain).filter(
    (key) => settings[key] === suggestion.settings[key],
  );
  return pick(suggestion.plain, inForce);
}

/** For each setting that was chosen automatically. */
export function chosenValues({ settings, plain }: Suggestion): Partial<EditSettings> {
  return pick(settings, differingKeys(settings, plain));
}

/** What accepting an offer sets, whether or not the automatic choices are in force. */
export function offeredValues(
  offer: Offer,
  { settings, plain }: Suggestion,
): Partial<EditSettings> {
  const keys = [settings, plain].flatMap((other) => differingKeys(offer.settings, other));
  return pick(offer.settings, keys);
}

/** The offer that the owner has accepted, with the change that reverses it. */
export function acceptedOffer({ settings, suggestion }: Edit) {
  for (const { code, settings: offered } of suggestion?.offers ?? []) {
    const keys = differingKeys(offered, suggestion!.settings);
    if (keys.every((key) => settings[key] === offered[key])) {
      return { code, reversal: pick(suggestion!.settings, keys) };
    }
  }
  return undefined;
}

/** The offers that the owner has neither accepted nor overridden with settings of their own. */
export function openOffers({ settings, suggestion }: Edit): Offer[] {
  if (!suggestion) return [];
  const isUntouched = (key: Key) =>
    settings[key] === suggestion.settings[key] || settings[key] === suggestion.plain[key];
  return suggestion.offers.filter((offer) =>
    differingKeys(offer.settings, suggestion.settings).every(isUntouched),
  );
}

/** A valid suggestion from anything, or none where it would have nothing to say. */
export function completeSuggestion(stored: unknown): Suggestion | undefined {
  const given = Object(stored) as Partial<Record<keyof Suggestion, unknown>>;
  const listed = (list: unknown): unknown[] => (Array.isArray(list) ? list : []);
  const choices = listed(given.choices).flatMap((code) =>
    CHOICE_CODES.filter((each) => each === code),
  );
  const offers = listed(given.offers).flatMap((offer) => {
    const { code, settings } = Object(offer) as Partial<Record<keyof Offer, unknown>>;
    const known = OFFER_CODES.find((each) => each === code);
    return known ? { code: known, settings: completeSettings(settings) } : [];
  });
  const [settings, plain] = [completeSettings(given.settings), completeSettings(given.plain)];
  const says = [choices, offers, differingKeys(plain, DEFAULT_SETTINGS)].some(
    ({ length }) => length,
  );
  return says ? { settings, plain, choices, offers } : undefined;
}

function differingKeys(a: EditSettings, b: EditSettings): Key[] {
  return (Object.keys(a) as Key[]).filter((key) => a[key] !== b[key]);
}

function pick(settings: EditSettings, keys: readonly Key[]): Partial<EditSettings> {
  return Object.fromEntries(keys.map((key) => [key, settings[key]]));
}
