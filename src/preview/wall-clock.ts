/** What a clock and a calendar on the wall read. Numbers have their leading zeros. */
type WallClock = Readonly<
  Record<'year' | 'month' | 'day' | 'weekday' | 'hour' | 'minute' | 'second', string>
>;

const FIELDS: Intl.DateTimeFormatOptions = {
  year: 'numeric',
  month: '2-digit',
  day: '2-digit',
  weekday: 'short',
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  hourCycle: 'h23',
};

const formats = new Map<string | undefined, Intl.DateTimeFormat>();

/** A zone that is missing, or that the browser does not know, means this computer's. */
export function wallClock(time: Date, timeZone?: string): WallClock {
  if (!formats.has(timeZone)) formats.set(timeZone, formatFor(timeZone));
  const parts = formats.get(timeZone)!.formatToParts(time);
  return Object.fromEntries(parts.map(({ type, value }) => [type, value])) as WallClock;
}

function formatFor(timeZone: string | undefined): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en-GB', { ...FIELDS, timeZone });
  } catch {
    return new Intl.DateTimeFormat('en-GB', FIELDS);
  }
}
