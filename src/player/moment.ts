// What shows when. RdLink's player/schedule.cpp follows the same rules.

import { MINUTES_PER_DAY, type Hours, type Programme, type Screen } from './programme.ts';

interface Circumstances {
  /** The owner's ordinary mode and brightness, for when the programme has no say. */
  readonly mode: number;
  readonly brightness: number;
  /** After local midnight. Absent while the display does not know the time. */
  readonly minute?: number;
  /** How long the playlist has played. */
  readonly seconds: number;
  /** Whether a picture is on the card, and holds a whole frame. */
  readonly canPlay: (path: string) => boolean;
  /** What the owner has changed since the last boundary. */
  readonly held?: { readonly mode?: boolean; readonly brightness?: boolean };
}

export interface Moment {
  readonly screen: Screen;
  /** How long the screen has been showing. */
  readonly seconds: number;
  readonly brightness: number;
  /** Nothing is lit, whatever the screen. */
  readonly dark: boolean;
  /** Places in the programme's lists, of the hours that apply and of the item that shows. */
  readonly hours?: number;
  readonly item?: number;
}

export function momentOf(programme: Programme, now: Circumstances): Moment {
  const index = now.minute === undefined ? undefined : hoursAt(programme.hours, now.minute);
  const hours = index === undefined ? undefined : programme.hours[index];
  // Choosing a mode lights a dark display, or the owner would not see it.
  const isWoken = hours?.brightness === 0 && now.held?.mode;
  const own = now.held?.brightness || isWoken ? undefined : hours?.brightness;
  return {
    ...screenAt(programme, hours, now),
    brightness: own ?? now.brightness,
    dark: own === 0,
    hours: index,
  };
}

/** Where hours overlap, those that began last apply; of those, the shortest; then the first. */
export function hoursAt(list: readonly Hours[], minute: number): number | undefined {
  const applying = list
    .map(({ from, to }, index) => ({ index, age: since(from, minute), length: since(from, to) }))
    .filter(({ age, length }) => age < length);
  return applying.sort((a, b) => a.age - b.age || a.length - b.length)[0]?.index;
}

function since(start: number, minute: number): number {
  return (minute - start + MINUTES_PER_DAY) % MINUTES_PER_DAY;
}

function screenAt(
  { playlist, playlistOn }: Programme,
  hours: Hours | undefined,
  { mode, seconds, canPlay, held }: Circumstances,
): Pick<Moment, 'screen' | 'seconds' | 'item'> {
  const canShow = (screen: Screen) => 'mode' in screen || canPlay(screen.path);
  const ordinary = { screen: { mode }, seconds };
  if (held?.mode) return ordinary;
  if (hours?.screen && canShow(hours.screen)) return { screen: hours.screen, seconds };
  if (!playlistOn) return ordinary;

  const lengths = playlist.map((item) => (canShow(item.screen) ? item.seconds : 0));
  let left = seconds % lengths.reduce((sum, length) => sum + length, 0);
  for (const [item, length] of lengths.entries()) {
    if (left < length) return { screen: playlist[item]!.screen, seconds: left, item };
    left -= length;
  }
  return ordinary;
}
