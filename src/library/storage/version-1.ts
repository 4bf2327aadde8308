import { FRAMES_EXTENSION } from '../../convert/decode/frame-sequence.ts';
import { DEFAULT_SETTINGS, type EditSettings } from '../../convert/settings.ts';
import type { Source } from '../../convert/source.ts';

type Key = keyof EditSettings;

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

/** What makes a record one of version 1, or nothing where that version would misread the picture. */
export function asVersion1(source: Source, settings: EditSettings) {
  const isJoinedFrames = source instanceof File && source.name.endsWith(FRAMES_EXTENSION);
  const usesNewerSetting = (Object.keys(settings) as Key[]).some(
    (key) => !KNOWN_SETTINGS.includes(key) && settings[key] !== DEFAULT_SETTINGS[key],
  );
  const usesNewerChoice =
    !KNOWN_STYLES.includes(settings.style) || !KNOWN_FITS.includes(settings.fit);
  if (isJoinedFrames || usesNewerSetting || usesNewerChoice) return undefined;
  const known = Object.fromEntries(KNOWN_SETTINGS.map((key) => [key, settings[key]]));
  return { version: 1, settings: known as Partial<EditSettings> };
}
