// The player's file as its owner meant it, where an editor or a habit made the display read less.

import type { Card } from '../card/card.ts';
import { isFile } from '../card/operations.ts';
import { isAscii } from '../card/path.ts';
import { strictUtf8Text, utf8, type Bytes } from '../support/bytes.ts';
import { isRtf, textOfRtf } from '../support/text/rtf.ts';
import { decodeSavedText } from '../support/text/saved-text.ts';
import { readLines, type Statement } from './lines.ts';
import { pathOf } from './programme.ts';

export type TypingFault =
  | 'utf-16'
  | 'rtf'
  | 'code-page'
  /** The version is missing, or is not on the first line. */
  | 'no-version'
  /** A comment after a statement, quotes, or a path as Windows writes it. */
  | 'extras';

export interface MendedLine {
  /** As the display should get it. A comment that followed the statement is on a line before it. */
  text: string;
  statement: Statement;
  faults: TypingFault[];
  /** Its path is in a legacy code page, and no reading of it names a file on the card. */
  isGuess: boolean;
}

/** Every Windows code page, Western first. The pictures on the card tell which one a line is in. */
const CODE_PAGES = [
  ...[1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 874].map((page) => `windows-${page}`),
  ...['macintosh', 'shift_jis', 'gbk', 'big5', 'euc-kr'],
];

/** Where a statement may end and a comment begin: after a picture's name, or at a comment's sign. */
const STATEMENT_ENDS = [/(?<=\.rdc["”]?)(?=[\s#;])/i, /\s(?=#|\/\/|;)/];

/** One line for each of the file's own. `faults` are those of the file as a whole. */
export async function mendLines(
  card: Card,
  file: Bytes,
): Promise<{ lines: MendedLine[]; faults: TypingFault[] }> {
  const { readings, faults: found } = decodeSavedText(file);
  const text = readings[0]!;
  const faults: TypingFault[] = found.includes('utf-16') ? ['utf-16'] : [];
  if (isRtf(text)) faults.push('rtf');
  // Otherwise each line is decoded by itself, since a second editor may have added it.
  const bytes = faults.length > 0 ? utf8(isRtf(text) ? textOfRtf(text) : text) : file;
  const lines = [];
  for (const { start, end } of readLines(bytes)) {
    lines.push(await mendLine(card, bytes.subarray(start, end)));
  }
  return { lines, faults };
}

/** Of all that a line may mean, the first whose picture is on the card, or else the likeliest. */
async function mendLine(card: Card, bytes: Bytes): Promise<MendedLine> {
  const asUtf8 = strictUtf8Text(bytes);
  const isLegacy = asUtf8 === undefined;
  const texts = isLegacy ? CODE_PAGES.map((page) => new TextDecoder(page).decode(bytes)) : [asUtf8];
  const meanings = [...new Set(texts)].flatMap((text) => meaningsOf(text, isLegacy));
  const usable = meanings.filter(({ statement }) => statement.kind !== 'bad');
  for (const meaning of usable.length > 1 ? usable : []) {
    const path = pathIn(meaning.statement);
    if (path === undefined || (await isFile(card, path))) return meaning;
  }
  const likeliest =
    usable.find(({ statement }) => /^[^\\]*\.rdc$/i.test(pathIn(statement) ?? '')) ??
    usable[0] ??
    meanings[0]!;
  return { ...likeliest, isGuess: likeliest.faults.includes('code-page') };
}

/** The line as it is, and then without what may not belong to its statement. */
function meaningsOf(line: string, isLegacy: boolean): MendedLine[] {
  const meaning = (text: string, comment = ''): MendedLine => {
    // As a later line, on which a byte-order mark is not skipped.
    const statement = readLines(utf8(`\n${text}\n`))[1]!.statement;
    const faults: TypingFault[] = text === line ? [] : ['extras'];
    if (isLegacy && !isAscii(pathIn(statement) ?? '')) faults.unshift('code-page');
    const above = comment.replace(/^\s*(#|\/\/|;)?\s*/, '');
    return { text: above ? `# ${above}\n${text}` : text, statement, faults, isGuess: false };
  };
  const asTyped = meaning(line);
  if (['blank', 'version'].includes(asTyped.statement.kind)) return [asTyped];
  const ends = [...STATEMENT_ENDS.map((end) => line.search(end)), line.length];
  const others = ends
    .filter((end) => end > 0)
    .map((end) => meaning(tidied(line.slice(0, end)), line.slice(end)))
    .filter(({ text }) => text !== line);
  return [asTyped, ...others];
}

/** Without quotes, unseen characters, a drive letter, backslashes and a word processor's spaces. */
function tidied(statement: string): string {
  return statement
    .replace(/["“”\ufeff]|(?!\t)\p{Cc}/gu, '')
    .replaceAll('\u00a0', ' ')
    .replace(/(?<=\s)[a-z]:(?=[\\/])/i, '')
    .replaceAll('\\', '/')
    .trimEnd();
}

function pathIn(statement: Statement): string | undefined {
  if (statement.kind === 'item') return pathOf(statement.item.screen);
  return statement.kind === 'hours' ? pathOf(statement.hours.screen) : undefined;
}
