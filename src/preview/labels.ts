import type { Formats } from '../player/programme.ts';
import { wallClock } from './wall-clock.ts';

/** What the modes write on the disc. Whatever is missing is filled with a sample. */
export interface OverlayData {
  readonly network?: string;
  readonly address?: string;
  /** An IANA name. */
  readonly timeZone?: string;
}

/** The firmware's own texts, which are the same in every language. */
export type Labels = ReturnType<typeof labelsAt>;

const CHARACTERS_ACROSS = 11;

/** `minuteOfDay` sets the clocks to another time of the same day. */
export function labelsAt(now: Date, data: OverlayData, formats?: Formats, minuteOfDay?: number) {
  // An owner would take a whole sample address for the display's own.
  const { network = 'My Wi-Fi', address = '192.168.x.x', timeZone } = data;
  const [, upper = address, lower = ''] = /^(\d+\.\d+\.)(.*)/.exec(address) ?? [];
  const { year, month, day, weekday, second, ...clock } = wallClock(now, timeZone);
  const minutes = minuteOfDay ?? Number(clock.hour) * 60 + Number(clock.minute);
  const hour = Math.floor(minutes / 60);
  const hasTwelveHours = formats?.clock === 12;
  const dates = {
    dmy: `${day}.${month}.${year}`,
    mdy: `${month}/${day}/${year}`,
    ymd: `${year}-${month}-${day}`,
  };
  return {
    network: caption(network),
    address: [upper, lower] as const,
    secondOfDay: minutes * 60 + Number(second),
    hour: hasTwelveHours ? String(hour % 12 || 12).padStart(2) : twoDigits(hour),
    minute: twoDigits(minutes % 60),
    second,
    halfOfDay: hasTwelveHours ? (hour < 12 ? 'AM' : 'PM') : '',
    date: dates[formats?.date ?? 'dmy'],
    weekday: weekday.toUpperCase(),
    // Only the display asks for the real weather.
    temperature: formats?.temperature === 'fahrenheit' ? '70.7°F' : '21.5°C',
    humidity: '48%',
  };
}

function twoDigits(number: number): string {
  return String(number).padStart(2, '0');
}

/** A network's name as RdLink cuts and spells it. */
function caption(name: string): string {
  const ascii = name.replace(/[^ -}]/gu, '?');
  return ascii.length > CHARACTERS_ACROSS ? `${ascii.slice(0, CHARACTERS_ACROSS - 2)}..` : ascii;
}
