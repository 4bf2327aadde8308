import type { Card } from '../card/card.ts';
import { readIfPresent } from '../card/operations.ts';
import { nameOf, samePath } from '../card/path.ts';
import { isLegacyEncoded } from '../connection/wifi-text.ts';
import { VARIABLE_RULES, VARIABLES } from '../settings/card-settings.ts';
import { decodeSavedText, readSavedText } from '../support/text/saved-text.ts';
import { variablePath } from '../settings/variables.ts';
import { wifiValueIn } from '../settings/wifi/wifi-pair.ts';
import { sameBytes, utf8, type Bytes } from '../support/bytes.ts';
import type { JobOptions } from '../support/job.ts';
import { Problem } from '../support/problem.ts';

export const MAX_TEXT_BYTES = 1_000_000;

export type TextCaution = 'misread' | 'code-page' | 'utf-16' | 'extra-lines' | 'legacy-wifi';

/** A file as the editor shows it, with `\n` between lines. */
export interface TextDocument {
  text: string;
  /** A setting is one line, which the firmware reads whole and raw. */
  isSetting: boolean;
  /** Where there are any, saving changes more than the owner's edits. */
  cautions: TextCaution[];
  encode(text: string): Bytes;
}

/** `undefined` where the bytes are not text. */
export function openText(path: string, bytes: Uint8Array): TextDocument | undefined {
  const variable = VARIABLES.find((each) => samePath(path, variablePath(each)));
  if (!variable) return openDocument(bytes);
  return openSetting(bytes, VARIABLE_RULES[variable].keepsCodePage);
}

/** Writes `edited`, provided that the file is still the one that was `opened`. */
export async function saveText(
  card: Card,
  path: string,
  { opened, edited }: { opened: Uint8Array; edited: Uint8Array },
  job: JobOptions = {},
): Promise<void> {
  const present = await readIfPresent(card, path, { signal: job.signal });
  // An earlier try may have arrived just before the display went away.
  if (present && sameBytes(present, edited)) return;
  if (!present || !sameBytes(present, opened)) {
    throw new Problem('files/changed-since-opened', { name: nameOf(path) });
  }
  await card.write(path, edited, job);
}

function openSetting(bytes: Uint8Array, keepsCodePage = false): TextDocument {
  const { text, faults } = readSavedText(bytes);
  // A router may use the same old encoding, so only an edit changes it.
  const legacy =
    keepsCodePage && isLegacyEncoded(wifiValueIn(bytes)) ? wifiValueIn(bytes) : undefined;
  const cautions: TextCaution[] = [];
  if (legacy ? !sameBytes(legacy, bytes) : faults.length > 0) cautions.push('misread');
  if (faults.includes('extra-lines')) cautions.push('extra-lines');
  if (faults.includes('code-page')) cautions.push(legacy ? 'legacy-wifi' : 'code-page');
  const encode = (edited: string) =>
    legacy && edited === text ? legacy : utf8(edited.replace(/[\r\n\ufeff]/g, ''));
  return { text, isSetting: true, cautions, encode };
}

/** Keeps the line ends and the byte-order mark that the file came with. */
function openDocument(bytes: Uint8Array): TextDocument | undefined {
  const { readings, faults } = decodeSavedText(bytes);
  const text = readings[0]!;
  // eslint-disable-next-line no-control-regex -- These tell other data from text.
  if (/[\u0000-\u0008\u000e-\u0019]/.test(text)) return undefined;
  const [lineEnd = '\n'] = /\r\n|\r|\n/.exec(text) ?? [];
  const mark = faults.includes('byte-order-mark') ? '\ufeff' : '';
  return {
    text: text.replace(/\r\n?/g, '\n'),
    isSetting: false,
    cautions: faults.filter((fault) => fault === 'code-page' || fault === 'utf-16'),
    encode: (edited) => utf8(mark + edited.replaceAll('\n', lineEnd)),
  };
}
