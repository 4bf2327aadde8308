import type { Card } from '../../card/card.ts';
import { isRdcName } from '../../card/names.ts';
import { isHidden, writeWithFolders } from '../../card/operations.ts';
import { joinPath } from '../../card/path.ts';
import { RD56_MODES, type Mode, type Selection } from '../../displays/modes.ts';
import type { JobOptions } from '../../support/job.ts';
import { Problem } from '../../support/problem.ts';
import { BLACK_PICTURE_PATH, blackPictureWrites, isBlackPicture } from './black-picture.ts';
import { faultInFile, faultOnCard, mustCoverDisc } from './picture-check.ts';
import { readVariable, variablePath, writeVariables } from '../variables.ts';

/** Where the stock card keeps its pictures, and where ours go. */
export const PICTURES_FOLDER = '/images';

export const SELECTIONS: readonly Selection[] = ['image', 'logo', 'clockFace'];

/** The path of each picture that is chosen. For "None" it may be the black picture's. */
export type Selections = Partial<Record<Selection, string>>;

export function selectionVariable(selection: Selection): `${Selection}Path` {
  return `${selection}Path`;
}

/** The file that holds the selected picture's path. */
export function selectionFile(selection: Selection): string {
  return variablePath(selectionVariable(selection));
}

export function selectionShownIn(mode: Mode | undefined): Selection | undefined {
  return SELECTIONS.find((selection) => selection === mode?.background);
}

export function modeShowing(selection: Selection): number {
  return RD56_MODES.findIndex(({ background }) => background === selection);
}

/** The paths of the .rdc files in the pictures folder, by name. */
export async function listPictures(card: Card): Promise<string[]> {
  const entries = (await card.stat(PICTURES_FOLDER)) ? await card.list(PICTURES_FOLDER) : [];
  return entries
    .filter((entry) => entry.kind === 'file' && isRdcName(entry.name) && !isHidden(entry))
    .map(({ name }) => joinPath(PICTURES_FOLDER, name))
    .sort(new Intl.Collator('en', { numeric: true }).compare);
}

export async function readSelection(card: Card, selection: Selection): Promise<string | undefined> {
  return (await readVariable(card, selectionVariable(selection)))?.text || undefined;
}

export async function readSelections(card: Card): Promise<Selections> {
  const selections: Selections = {};
  for (const selection of SELECTIONS) {
    const path = await readSelection(card, selection);
    if (path) selections[selection] = path;
  }
  return selections;
}

/**
 * Refuses a picture that the firmware cannot show. `undefined` is "None": a black picture where
 * the mode needs one to clear its screen. `file` is the picture's content, which saves reading it.
 */
export async function selectPicture(
  card: Card,
  selection: Selection,
  path: string | undefined,
  { file, ...job }: JobOptions & { file?: Uint8Array } = {},
): Promise<void> {
  if (!path || isBlackPicture(path)) {
    if (!mustCoverDisc(selection)) return writeSelection(card, selection, '');
    for (const { path, bytes } of await blackPictureWrites(card)) {
      await writeWithFolders(card, path, bytes);
    }
    return writeSelection(card, selection, BLACK_PICTURE_PATH);
  }
  const fault = file ? faultInFile(file, selection) : await faultOnCard(card, path, selection, job);
  if (fault) throw new Problem('settings/unfit-picture', { path, fault });
  return writeSelection(card, selection, path);
}

function writeSelection(card: Card, selection: Selection, path: string): Promise<void> {
  return writeVariables(card, { [selectionVariable(selection)]: path });
}
