import { strictUtf8Text } from '../bytes.ts';
import { isRtf, textOfRtf } from './rtf.ts';

/** What an editor added to a value. The firmware takes all of it for part of the value. */
export type TextFault =
  | 'byte-order-mark'
  | 'utf-16'
  | 'code-page'
  | 'rtf'
  /** Line ends, or other unseen control characters, before or after the value. */
  | 'newline'
  /** Several lines with text. The first is taken. */
  | 'extra-lines';

export interface SavedText {
  /** What the owner most likely meant. Outer spaces stay, since they may be meant. */
  text: string;
  faults: TextFault[];
  /** What else it may mean: the other lines, or the same bytes in other code pages. */
  alternatives: string[];
}

/** Western Windows first, then classic Mac, central European and Cyrillic Windows. */
const CODE_PAGES = ['windows-1252', 'macintosh', 'windows-1250', 'windows-1251'];

/** Where an editor may have put a `.txt` file: its right path, then with a second or another ending. */
export function pathsSavedAs(path: string): string[] {
  return ['.txt', '.txt.txt', '.txt.rtf', '.rtf'].map((ending) => path.replace(/\.txt$/, ending));
}

/** Reads a one-line value as its owner meant it, whichever editor saved it. */
export function readSavedText(bytes: Uint8Array): SavedText {
  const { readings, faults } = decodeSavedText(bytes);
  if (isRtf(readings[0]!)) faults.push('rtf');
  const texts = readings.map((reading) => (isRtf(reading) ? textOfRtf(reading) : reading));
  const [lines = [], ...otherReadings] = texts.map(linesWithText);
  const [text = '', ...otherLines] = lines;

  if (otherLines.length > 0) faults.push('extra-lines');
  else if (text !== texts[0] && !faults.includes('rtf')) faults.push('newline');

  const alternatives = new Set([...otherLines, ...otherReadings.map(([first = '']) => first)]);
  alternatives.delete(text);
  return { text, faults, alternatives: [...alternatives] };
}

/** The text in whichever encoding it has. A legacy code page gives several readings, likeliest first. */
export function decodeSavedText(bytes: Uint8Array): { readings: string[]; faults: TextFault[] } {
  const utf16 = utf16Variant(bytes);
  if (utf16) {
    return { readings: [withoutMarks(new TextDecoder(utf16).decode(bytes))], faults: ['utf-16'] };
  }

  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const faults: TextFault[] = hasMark ? ['byte-order-mark'] : [];
  const text = strictUtf8Text(bytes);
  if (text !== undefined) return { readings: [withoutMarks(text)], faults };
  const body = bytes.subarray(hasMark ? 3 : 0);
  const readings = CODE_PAGES.map((name) => new TextDecoder(name).decode(body));
  return { readings, faults: [...faults, 'code-page'] };
}

/** A file that was converted twice has two byte-order marks. */
function withoutMarks(text: string): string {
  return text.replace(/^\ufeff+/, '');
}

/** By its byte-order mark, or else by the zero bytes of Latin letters: the first two, or most. */
export function utf16Variant(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = Array.from(bytes.subarray(0, 4), (byte) => (byte ? 'x' : '0')).join('');
  if (start === 'x0x0') return 'utf-16le';
  if (start === '0x0x') return 'utf-16be';
  if (bytes.length % 2 !== 0) return undefined;
  const zerosAt = (parity: number) => bytes.filter((byte, i) => !byte && i % 2 === parity).length;
  const lead = (zerosAt(1) - zerosAt(0)) / (bytes.length / 2);
  if (lead >= 0.5) return 'utf-16le';
  return lead <= -0.5 ? 'utf-16be' : undefined;
}

function linesWithText(text: string): string[] {
  // eslint-disable-next-line no-control-regex -- NUL and Ctrl-Z end a text too.
  const lines = text.split(/[\r\n\u0000\u001a\u0085\u2028\u2029]/);
  return lines.length === 1 ? lines : lines.filter((line) => line.trim() !== '');
}
