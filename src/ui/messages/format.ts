import { msg, str } from '@lit/localize';
import { language } from './language.ts';

/** The messages are in British English, so lists and dates are too. */
function locale(): string {
  return language.value.startsWith('en') ? 'en-GB' : language.value;
}

/** Making an `Intl` formatter is slow, so each is kept for as long as the language stays. */
function perLanguage<T>(make: (tag: string) => T): () => T {
  let kept: { tag: string; formatter: T } | undefined;
  return () => {
    const tag = locale();
    if (kept?.tag !== tag) kept = { tag, formatter: make(tag) };
    return kept.formatter;
  };
}

const numberFormats = perLanguage(() => new Map<string, Intl.NumberFormat>());
const pluralRules = perLanguage((tag) => new Intl.PluralRules(tag));
const conjunction = perLanguage((tag) => new Intl.ListFormat(tag, { type: 'conjunction' }));
const disjunction = perLanguage((tag) => new Intl.ListFormat(tag, { type: 'disjunction' }));

export function formatNumber(value: number, options: Intl.NumberFormatOptions = {}): string {
  const key = JSON.stringify(options);
  const formats = numberFormats();
  if (!formats.has(key)) formats.set(key, new Intl.NumberFormat(locale(), options));
  return formats.get(key)!.format(value);
}

/** `forms` gets the count as text, and gives a whole message for one and for any other number. */
export function plural<T>(count: number, forms: (count: string) => { one: T; other: T }): T {
  const { one, other } = forms(formatNumber(count));
  return pluralRules().select(count) === 'one' ? one : other;
}

export function formatList(items: readonly string[], type: 'and' | 'or' = 'and'): string {
  return (type === 'and' ? conjunction() : disjunction()).format(items);
}

/** Joins those whole sentences that apply. */
export function sentences(...all: (string | false | undefined)[]): string {
  return all.filter(Boolean).join(' ');
}

export function formatDate(date: Date | number, options: Intl.DateTimeFormatOptions): string {
  return new Intl.DateTimeFormat(locale(), options).format(date);
}

export function quoted(text: string): string {
  return msg(str`“${text}”`);
}

export function formatSize(bytes: number): string {
  if (bytes < 1000) return inBytes(bytes);
  let value = bytes / 1000;
  let unit = 0;
  for (; value >= 999.5 && unit < 3; unit++) value /= 1000;
  const digits = value < 9.95 ? 1 : 0;
  const amount = formatNumber(value, {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
  const units = [
    msg(str`${amount} KB`),
    msg(str`${amount} MB`),
    msg(str`${amount} GB`),
    msg(str`${amount} TB`),
  ];
  return units[unit]!;
}

/** A size beside the limit that it exceeds. Where both would round alike, they are in bytes. */
export function formatOverLimit(bytes: number, limitBytes: number): [size: string, limit: string] {
  const format = formatSize(bytes) === formatSize(limitBytes) ? inBytes : formatSize;
  return [format(bytes), format(limitBytes)];
}

export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  if (whole < 60) {
    const amount = formatNumber(seconds, { maximumFractionDigits: seconds < 10 ? 1 : 0 });
    return msg(str`${amount} s`);
  }
  return msg(str`${formatNumber(Math.floor(whole / 60))} min ${formatNumber(whole % 60)} s`);
}

function inBytes(bytes: number): string {
  return plural(Math.round(bytes), (count) => ({
    one: msg(str`${count} byte`),
    other: msg(str`${count} bytes`),
  }));
}
