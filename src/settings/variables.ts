import type { Card } from '../card/card.ts';
import { readIfPresent, removeIfPresent } from '../card/operations.ts';
import { foldCase, joinPath, nameOf } from '../card/path.ts';
import { utf8, type Bytes } from '../support/bytes.ts';
import { pathsSavedAs, readSavedText, type SavedText } from '../support/text/saved-text.ts';

export const VARIABLES_FOLDER = '/variables';

/** Each setting is one file, which the firmware reads whole and raw. */
export const VARIABLES = [
  'ssid',
  'password',
  'timeZone',
  'apiKey',
  'location',
  'country',
  'clockFacePath',
  'logoPath',
  'imagePath',
] as const;

export type Variable = (typeof VARIABLES)[number];

export const SECRET_VARIABLES: readonly Variable[] = ['password', 'apiKey'];

/** Far above any value, and enough for a word processor's wrapping around one. */
export const MAX_VARIABLE_BYTES = 65_536;

export interface StoredValue extends SavedText {
  /** Where it was found. Under a stray name, the firmware does not see it. */
  path: string;
  bytes: Bytes;
}

export function variablePath(variable: Variable): string {
  return joinPath(VARIABLES_FOLDER, `${variable}.txt`);
}

/** Where a setting may have been saved: its right path first, then its stray names. */
export function pathsOf(variable: Variable): string[] {
  return pathsSavedAs(variablePath(variable));
}

/** True for a secret's file and for copies of it, such as "password (1).txt", in any folder. */
export function holdsSecret(path: string): boolean {
  const name = foldCase(nameOf(path));
  const mentionsSecret = SECRET_VARIABLES.some((variable) => name.includes(foldCase(variable)));
  return mentionsSecret && !name.endsWith('.RDC');
}

/** Reads a setting as its owner meant it, from a stray name where the right one is missing. */
export async function readVariable(
  card: Card,
  variable: Variable,
): Promise<StoredValue | undefined> {
  for (const path of pathsOf(variable)) {
    const bytes = await readIfPresent(card, path, { length: MAX_VARIABLE_BYTES });
    if (bytes) return { ...readSavedText(bytes), path, bytes };
  }
  return undefined;
}

/**
 * Writes values byte for byte; `undefined` removes one. They belong together, so where a later
 * write fails, the earlier ones are put back as far as the card allows.
 */
export async function writeVariables(
  card: Card,
  values: Partial<Record<Variable, string | undefined>>,
): Promise<void> {
  await card.makeFolder(VARIABLES_FOLDER);
  const replaced = new Map<string, Bytes | undefined>();
  try {
    for (const variable of VARIABLES.filter((each) => each in values)) {
      const path = variablePath(variable);
      const value = values[variable];
      const old = await readIfPresent(card, path);
      await putFile(card, path, value === undefined ? undefined : utf8(value));
      replaced.set(path, old);
    }
  } catch (error) {
    await Promise.allSettled([...replaced].map(([path, old]) => putFile(card, path, old)));
    throw error;
  }
}

/** `undefined` removes the file. */
export function putFile(card: Card, path: string, bytes: Bytes | undefined): Promise<void> {
  return bytes ? card.write(path, bytes) : removeIfPresent(card, path);
}
