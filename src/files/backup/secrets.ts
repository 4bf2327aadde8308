import type { Card } from '../../card/card.ts';
import { VARIABLES_FOLDER } from '../../card/folders.ts';
import { readIfPresent } from '../../card/operations.ts';
import { nameOf, parentOf, samePath } from '../../card/path.ts';
import { HEADER_SIZE, MAX_SIDE } from '../../rdc/header.ts';
import {
  holdsSecret,
  SECRET_VARIABLES,
  VARIABLES,
  type Variable,
} from '../../settings/card-settings.ts';
import { decodeSavedText, readSavedText } from '../../support/text/saved-text.ts';
import { MAX_VARIABLE_BYTES, pathsOf, readVariable } from '../../settings/variables.ts';
import { wifiValueIn } from '../../settings/wifi/wifi-pair.ts';
import { viewOf, type Bytes } from '../../support/bytes.ts';
import { fileTypeOf } from '../file-types.ts';
import { contains, encodingsOf, unpacked } from './search-bytes.ts';

/** A shorter value turns up by chance, so it counts only as a line of its own. */
const MIN_SEARCHED_LENGTH = 6;

/** Finds the Wi-Fi password and the weather key in any file, whatever its name and encoding. */
export class Secrets {
  private readonly searched: string[];
  private readonly patterns: Uint8Array[];

  private constructor(private readonly values: ReadonlySet<string>) {
    this.searched = [...values].filter(({ length }) => length >= MIN_SEARCHED_LENGTH);
    const distinct = new Map(
      this.searched.flatMap(encodingsOf).map((bytes) => [bytes.join(), bytes]),
    );
    this.patterns = [...distinct.values()];
  }

  static async on(card: Card): Promise<Secrets> {
    const values = new Set<string>();
    for (const path of SECRET_VARIABLES.flatMap(pathsOf)) {
      const bytes = await readIfPresent(card, path, { length: MAX_VARIABLE_BYTES });
      if (!bytes) continue;
      const { text, alternatives } = readSavedText(bytes);
      for (const value of [text, ...alternatives]) values.add(value.trim());
    }
    // Owners who write the network's file by hand often put the password on its second line.
    const hasPassword = !!(await readVariable(card, 'password'))?.text;
    const name = hasPassword ? undefined : await readVariable(card, 'ssid');
    if (name?.faults.includes('extra-lines')) values.add(name.alternatives[0]?.trim() ?? '');
    values.delete('');
    return new Secrets(values);
  }

  /** What a backup without secrets may hold of a file: all of it, its first line, or nothing. */
  redact(path: string, bytes: Bytes): Bytes | undefined {
    if (this.searched.some((value) => path.includes(value))) return undefined;
    // A picture's levels can spell a password such as "11111111".
    if (isRdc(bytes)) return bytes;
    const small = bytes.length <= MAX_VARIABLE_BYTES ? bytes : undefined;
    if (small && mayBeOlderSecret(path, small)) return undefined;
    const isNamed = (variable: Variable) =>
      pathsOf(variable).some((each) => samePath(nameOf(each), nameOf(path)));
    const isCut =
      small &&
      VARIABLES.some(isNamed) &&
      readSavedText(small).faults.includes('extra-lines') &&
      (isNamed('ssid') || this.areInFile(path, small));
    const kept = isCut ? wifiValueIn(bytes) : bytes;
    return this.areInFile(path, kept) ? undefined : kept;
  }

  private areInFile(path: string, bytes: Uint8Array): boolean {
    if (this.values.size === 0) return false;
    const isInPacked = (packed: Uint8Array) => !isRdc(packed) && this.areIn(packed);
    return this.areIn(bytes) || this.areInText(path, bytes) || unpacked(bytes).some(isInPacked);
  }

  private areIn(bytes: Uint8Array): boolean {
    return this.patterns.some((pattern) => contains(bytes, pattern));
  }

  /** For what bytes do not show: a short value, a word processor's escapes, a rare code page. */
  private areInText(path: string, bytes: Uint8Array): boolean {
    if (bytes.length > MAX_VARIABLE_BYTES) return false;
    if (fileTypeOf(path) === 'picture') return false;
    const { text, alternatives } = readSavedText(bytes);
    return [text, ...alternatives].some((line) =>
      [...this.values].some((value) =>
        value.length < MIN_SEARCHED_LENGTH ? line.trim() === value : line.includes(value),
      ),
    );
  }
}

/** A file such as "password (1).txt" may hold an earlier password, which nothing can recognise. */
function mayBeOlderSecret(path: string, bytes: Uint8Array): boolean {
  if (!holdsSecret(path) || fileTypeOf(path) === 'picture') return false;
  if (samePath(nameOf(parentOf(path)), nameOf(VARIABLES_FOLDER))) return true;
  const isText = !decodeSavedText(bytes).readings[0]!.includes('\0');
  return isText && !readSavedText(bytes).faults.includes('extra-lines');
}

function isRdc(bytes: Uint8Array): boolean {
  if (bytes.length < HEADER_SIZE) return false;
  const sides = [0, 4].map((at) => viewOf(bytes).getUint32(at, true));
  return sides.every((side) => side > 0 && side <= MAX_SIDE);
}
