import { isWithin } from '../card/path.ts';
import { WEATHER_CODES, weatherPicturePath } from '../displays/modes.ts';
import type { CardDisplay } from '../displays/profile.ts';
import { VARIABLES } from '../settings/card-settings.ts';
import { variablePath } from '../settings/variables.ts';

/** Whether the firmware looks for this file, or for one in this folder, by its fixed path. */
export function isNeeded(path: string, display: CardDisplay): boolean {
  const needed = [
    display.card.homePicture,
    ...WEATHER_CODES.map(weatherPicturePath),
    ...VARIABLES.map(variablePath),
  ];
  return needed.some((each) => isWithin(each, path));
}
