// A variable is one file, `/variables/NAME.txt`, which the firmware reads whole and raw.

import type { Card } from '../card/card.ts';
import { VARIABLES_FOLDER } from '../card/folders.ts';
import { readIfPresent, removeIfPresent } from '../card/operations.ts';
import { joinPath } from '../card/path.ts';
import { utf8, type Bytes } from '../support/bytes.ts';
import { pathsSavedAs, readSavedText, type SavedText } from '../support/text/saved-text.ts';

/** Far above any value, and enough for a word processor's wrapping around one. */
export const MAX_VARIABLE_BYTES = 65_536;

export interface StoredValue extends SavedText {
  /** Where it was found. Under a stray name, the firmware does not see it. */
  path: string;
  bytes: Bytes;
}

export interface FileWrite {
  path: string;
  bytes: Bytes;
}

export function variablePath(variable: string): string {
  return joinPath(VARIABLES_FOLDER, `${variable}.txt`);
}

/** Where a setting may have been saved: its right path first, then its stray names. */
export function pathsOf(variable: string): string[] {
  return pathsSavedAs(variablePath(variable));
}

/** Reads a setting as its owner meant it, from a stray name where the right one is missing. */
export async function readVariable(card: Card, variable: string): Promise<StoredValue | undefined> {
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
  values: Partial<Record<string, string>>,
): Promise<void> {
  await card.makeFolder(VARIABLES_FOLDER);
  const replaced = new Map<string, Bytes | undefined>();
  try {
    for (const [variable, value] of Object.entries(values)) {
      const path = variablePath(variable);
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
