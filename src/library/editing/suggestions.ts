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
  return Object.keys(takingBack(edit)).length > 0;
}

/** The change that takes back what was chosen, and leaves what the owner has set since. */
export function takingBack({ settings, suggestion }: Edit): Partial<EditSettings> {
  if (!suggestion) return {};
  const inForce = differingKeys(suggestion.settings, suggestion.plain).filter(
    (key) => settings[key] === suggestion.settings[key],
  );
  return pick(suggestion.plain, inForce);
}

/** The change that makes the choices again. */
export function choosingAgain({ settings, plain }: Suggestion): Partial<EditSettings> {
  return pick(settings, differingKeys(settings, plain));
}

/** The change that takes up an offer, whether or not the choices are in force. */
export function accepting(offer: Offer, { settings, plain }: Suggestion): Partial<EditSettings> {
  const keys = [settings, plain].flatMap((other) => differingKeys(offer.settings, other));
  return pick(offer.settings, keys);
}

/** The offer that has been taken up, with the change that takes it back. */
export function acceptedOffer({ settings, suggestion }: Edit) {
  for (const { code, settings: offered } of suggestion?.offers ?? []) {
    const keys = differingKeys(offered, suggestion!.settings);
    if (keys.every((key) => settings[key] === offered[key])) {
      return { code, takingBack: pick(suggestion!.settings, keys) };
    }
  }
  return undefined;
}

/** The offers that the owner has neither taken up nor overtaken with settings of their own. */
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
