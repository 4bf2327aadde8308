import { msg, str } from '@lit/localize';
import { formatList, plural } from './format.ts';

/** For the pictures that an undo left on the card. Empty where there are none. */
export function describeKept(paths: string[]): string {
  if (paths.length === 0) return '';
  const list = formatList(paths);
  return plural(paths.length, () => ({
    one: msg(str`${list} stays on the card, because the display now uses it.`),
    other: msg(str`${list} stay on the card, because the display now uses them.`),
  }));
}
