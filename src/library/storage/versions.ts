// A record has the lowest version that holds its picture, so that an older app shows all it can.

import { FRAMES_EXTENSION } from '../../convert/decode/frame-sequence.ts';
import { completeSettings, DEFAULT_SETTINGS, type EditSettings } from '../../convert/settings.ts';
import type { Source } from '../../convert/source.ts';
import type { Suggestion } from '../../convert/suggestion.ts';

type Key = keyof EditSettings;

export const NEWEST_VERSION = 3;

/** The settings that RD Studio 1.0 knows. It would ignore any other, and drop it when saving. */
const KNOWN_SETTINGS: readonly Key[] = [
  'style',
  'fit',
  'scaling',
  'panX',
  'panY',
  'zoom',
  'rotation',
  'background',
  'replaceBackdrop',
  'brightness',
  'contrast',
  'saturation',
  'sharpening',
  'redGain',
  'greenGain',
  'blueGain',
  'timing',
  'trimStart',
  'trimEnd',
  'speed',
  'frameStep',
];
const KNOWN_STYLES: readonly EditSettings['style'][] = ['photo', 'graphic', 'classic'];
const KNOWN_FITS: readonly EditSettings['fit'][] = ['fill', 'fit', 'stretch'];

/** The version and the settings of a picture's record. A slideshow has no `source` of its own. */
export function versioned(settings: EditSettings, source?: Source) {
  if (settings.style === 'flat' && settings.keepHues) return { version: 3, settings };
  const forVersion2 = asOfVersion2(settings);
  if (!source || !suitsVersion1(forVersion2, source)) return { version: 2, settings: forVersion2 };
  const known = Object.fromEntries(KNOWN_SETTINGS.map((key) => [key, settings[key]]));
  return { version: 1, settings: known as Partial<EditSettings> };
}

/** Before version 3, Flat did not keep hues. */
export function settingsOfVersion(version: number, stored: unknown): EditSettings {
  const settings = completeSettings(stored);
  return version >= 3 || settings.style !== 'flat' ? settings : { ...settings, keepHues: false };
}

/** No suggestion changes `keepHues`, so every version stores them alike. */
export function storedSuggestion({ settings, plain, choices, offers }: Suggestion) {
  return {
    settings: asOfVersion2(settings),
    plain: asOfVersion2(plain),
    choices,
    offers: offers.map((offer) => ({ ...offer, settings: asOfVersion2(offer.settings) })),
  };
}

function asOfVersion2(settings: EditSettings): Partial<EditSettings> {
  return Object.fromEntries(Object.entries(settings).filter(([key]) => key !== 'keepHues'));
}

function suitsVersion1(settings: Partial<EditSettings>, source: Source): boolean {
  const isJoinedFrames = source instanceof File && source.name.endsWith(FRAMES_EXTENSION);
  const usesNewerSetting = (Object.keys(settings) as Key[]).some(
    (key) => !KNOWN_SETTINGS.includes(key) && settings[key] !== DEFAULT_SETTINGS[key],
  );
  const usesNewerChoice =
    !KNOWN_STYLES.includes(settings.style!) || !KNOWN_FITS.includes(settings.fit!);
  return !isJoinedFrames && !usesNewerSetting && !usesNewerChoice;
}
