import type { EditSettings } from './settings.ts';

/** Source frames are taken before any of these applies. */
const COLOUR_SETTINGS: readonly string[] = [
  'style',
  'background',
  'replaceBackdrop',
  'replaceEnclosed',
  'blackParts',
  'invert',
  'exposure',
  'brightness',
  'contrast',
  'saturation',
  'sharpening',
  'redGain',
  'greenGain',
  'blueGain',
] satisfies (keyof EditSettings)[];

/** The settings that source frames depend on. */
export function framingOf(settings: EditSettings): [string, unknown][] {
  return Object.entries(settings).filter(([key]) => !COLOUR_SETTINGS.includes(key));
}
