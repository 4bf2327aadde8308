import type { Card } from '../../../card/card.ts';
import { isRdcName } from '../../../card/names.ts';
import { unlessRefused } from '../../../card/operations.ts';
import { foldCase, isAscii, nameOf, samePath } from '../../../card/path.ts';
import {
  WEATHER_CODES,
  weatherPicturePath,
  type Mode,
  type Selection,
} from '../../../displays/modes.ts';
import {
  BLACK_PICTURE_PATH,
  blackPictureWrites,
  isBlackPicture,
} from '../../../settings/pictures/black-picture.ts';
import { mustCoverDisc } from '../../../settings/pictures/picture-check.ts';
import {
  selectionFile,
  SELECTIONS,
  selectionShownIn,
  selectionVariable,
} from '../../../settings/pictures/selection.ts';
import { utf8 } from '../../../support/bytes.ts';
import type { Change } from '../../../undo/change.ts';
import { MAX_CHOICES, type Finding, type Repair, type RepairLabel } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import type { PictureFile, PictureScan } from '../picture-scanner.ts';
import { mayBeInLeftover } from './leftovers.ts';
import { pictureOutOfSight } from './out-of-sight.ts';
import { isBeyondRepair } from './pictures.ts';
import type { SettingFile, SettingFiles } from './setting-file.ts';

/** The selected pictures that are on the card, even in a folder that the inventory leaves out. */
export async function selectedFiles(
  card: Card,
  inventory: Inventory,
  settings: SettingFiles,
): Promise<PictureFile[]> {
  const files: PictureFile[] = [];
  for (const path of SELECTIONS.map((each) => selectedPath(settings, each)).filter(isRdcName)) {
    const listed = inventory.at(path);
    const entry = listed ?? (await unlessRefused(card.stat(path)));
    if (entry?.kind === 'file') files.push({ path: listed?.path ?? path, size: entry.size });
  }
  return files;
}

/** The case-folded paths of the pictures behind the modes that never clear their screen. */
export function backgroundsOf(settings: SettingFiles): Set<string> {
  const selected = SELECTIONS.filter(mustCoverDisc).map((each) => selectedPath(settings, each));
  return new Set([...selected, ...WEATHER_CODES.map(weatherPicturePath)].map(foldCase));
}

/** `savedMode` is the mode that RdLink starts in, where that is known. */
export function checkSelections(
  card: Card,
  inventory: Inventory,
  settings: SettingFiles,
  scans: readonly PictureScan[],
  savedMode: Mode | undefined,
): Finding[] {
  return SELECTIONS.flatMap((selection) => {
    const [setting] = settings[selectionVariable(selection)];
    if (setting?.text) return checkSelected(card, inventory, selection, setting, scans) ?? [];
    if (!mustCoverDisc(selection)) return [];
    // An empty file is what "None" left. No file at all is a mode that was never set up.
    const isFault = setting !== undefined || selectionShownIn(savedMode) === selection;
    return nothingSelected(card, selection, setting, isFault);
  });
}

/** A selected picture that is damaged is left to its own repair, where there is one. */
function checkSelected(
  card: Card,
  inventory: Inventory,
  selection: Selection,
  setting: SettingFile,
  scans: readonly PictureScan[],
): Finding | undefined {
  const path = setting.text;
  const awaitsAnswer =
    setting.stored.faults.includes('extra-lines') || mayBeInLeftover(inventory, path);
  if (awaitsAnswer) return undefined;

  const repairs = [selectNone(card, selection, setting)];
  // Comparing lengths first saves folding the case of every path on the card.
  const scan = scans.find((each) => each.path.length === path.length && samePath(each.path, path));
  if (scan) {
    if (!isBeyondRepair(scan, mustCoverDisc(selection))) return undefined;
    const facts = { selection };
    return setting.finding({ code: 'selection-beyond-repair', facts, kind: 'fault', repairs });
  }

  const isThere = inventory.at(path)?.kind === 'file';
  if (!isThere && inventory.mayHide(path) && path.startsWith('/')) {
    return pictureOutOfSight(path, selection);
  }
  const namesakes = isBlackPicture(path) ? [] : findNamesakes(inventory, path);
  const isSure = namesakes.length < 2;
  const use = (what: string) => setting.repairTo(what, isSure ? undefined : { do: 'use', what });
  return setting.finding({
    code: isThere ? 'selection-no-picture' : 'selection-missing',
    facts: { selection, namesakes: namesakes.length },
    kind: isSure ? 'fault' : 'question',
    repairs: namesakes.length > 0 ? namesakes.map(use) : repairs,
  });
}

function selectedPath(settings: SettingFiles, selection: Selection): string {
  return settings[selectionVariable(selection)][0]?.text ?? '';
}

function nothingSelected(
  card: Card,
  selection: Selection,
  setting: SettingFile | undefined,
  isFault: boolean,
): Finding {
  const label: RepairLabel = { do: isFault ? 'repair' : 'select-black' };
  return {
    id: `nothing selected ${selection} ${setting?.id ?? ''}`,
    code: 'selection-empty',
    facts: { selection },
    kind: isFault ? 'fault' : 'suggestion',
    before: setting && [setting.describe()],
    repairs: [{ ...selectNone(card, selection, setting), label }],
  };
}

function selectNone(card: Card, selection: Selection, setting?: SettingFile): Repair {
  if (setting && !mustCoverDisc(selection)) return setting.repairTo('');
  const bytes = utf8(BLACK_PICTURE_PATH);
  const path = selectionFile(selection);
  const select: Change[] = setting?.changesTo(bytes) ?? [{ do: 'write', path, bytes }];
  return {
    label: { do: 'repair' },
    after: { is: 'black-picture' },
    async plan() {
      const writes = await blackPictureWrites(card);
      return [...writes.map((write): Change => ({ do: 'write', ...write })), ...select];
    },
  };
}

/**
 * The pictures that a typed path may mean. It allows for a path as Windows copies it (in quotes,
 * with a drive letter and backslashes), a wrong folder or ending, and letters that an editor lost.
 */
export function findNamesakes(inventory: Inventory, typed: string): string[] {
  const path = `/${typed.replace(/^[\s"]*([a-z]:)?[\\/]*|[\s"]*$/gi, '').replaceAll('\\', '/')}`;
  const wanted = `${path.replace(/\.\w+$/, '')}.rdc`;
  const exact = inventory.at(wanted);
  if (exact?.kind === 'file') return [exact.path];
  const matches = inventory.files.filter(({ name }) => mayStandFor(nameOf(wanted), name));
  return matches.slice(0, MAX_CHOICES).map((match) => match.path);
}

/** An editor saves a letter that its code page lacks as a question mark. A Mac splits off accents. */
function mayStandFor(typed: string, name: string): boolean {
  const [letters, wanted] = [foldCase(typed.normalize()), foldCase(name.normalize())];
  const isLost = (letter: string, at: number) => /[?\ufffd]/.test(letter) && !isAscii(wanted[at]!);
  return (
    letters.length === wanted.length &&
    letters.split('').every((letter, at) => letter === wanted[at] || isLost(letter, at))
  );
}
