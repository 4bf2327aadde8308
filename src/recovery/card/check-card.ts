import type { Card } from '../../card/card.ts';
import { isRdcName } from '../../card/names.ts';
import { foldCase, samePath } from '../../card/path.ts';
import { UndoStore, type UndoEntry } from '../../undo/undo-store.ts';
import type { CheckContext } from './check-context.ts';
import { checkLayout } from './checks/layout.ts';
import { checkLeftovers } from './checks/leftovers.ts';
import { checkNames } from './checks/names.ts';
import { checkNesting } from './checks/nesting.ts';
import { checkOutOfSight } from './checks/out-of-sight.ts';
import { checkPicture } from './checks/pictures.ts';
import { checkPlayerFile } from './checks/player-file.ts';
import { backgroundsOf, checkSelections, selectedFiles } from './checks/selections.ts';
import { readSettingFiles } from './checks/setting-file.ts';
import { checkDisplayName, checkSettings } from './checks/settings.ts';
import { checkUndoneWifi } from './checks/wifi-pair.ts';
import type { Finding } from './finding.ts';
import { Inventory } from './inventory.ts';
import { lacksDeepScan, type PictureScanner, type ScanOptions } from './picture-scanner.ts';

/** The stock web page copies a picture's first frame here, to show it. */
const SCRATCH_PICTURE = '/temp.rdc';

export interface Checkup {
  /** In the order in which to repair them. */
  findings: Finding[];
  /** How many bytes of pictures the deep scan has yet to read. */
  unscannedBytes: number;
  undoEntries: UndoEntry[];
}

/** Only reads. */
export async function checkCard(
  card: Card,
  context: CheckContext,
  pictures: PictureScanner,
  options: ScanOptions,
): Promise<Checkup> {
  const inventory = await Inventory.of(card, options.signal);
  const settings = await readSettingFiles(card, inventory);
  const undoEntries = await new UndoStore(card).list();
  // Until everything is in its place, whatever else seems to be missing is not.
  const nested = checkNesting(card, inventory);
  if (nested) return { undoEntries, findings: [nested], unscannedBytes: 0 };

  const listed = inventory.files.filter(
    ({ path }) => isRdcName(path) && !samePath(path, SCRATCH_PICTURE),
  );
  const files = [...listed, ...(await selectedFiles(card, inventory, settings))];
  const distinct = new Map(files.map((file) => [foldCase(file.path), file]));
  const scans = await pictures.scan([...distinct.values()], options);
  const backgrounds = backgroundsOf(settings);
  const damage = scans.flatMap((scan) => checkPicture(card, inventory, scan, backgrounds) ?? []);

  let findings = [
    ...(await checkLeftovers(card, inventory)),
    ...checkLayout(inventory, context),
    ...(await checkSettings(card, inventory, settings, context)),
    ...(await checkUndoneWifi(card, inventory, undoEntries, settings)),
    ...checkSelections(card, inventory, settings, scans, context.savedMode),
    ...(await checkPlayerFile(card, inventory)),
    ...(await checkDisplayName(card, inventory)),
    ...damage,
    // Renaming comes last, since the repairs above know files by their present names.
    ...checkNames(inventory, damage),
    ...checkOutOfSight(card, inventory, undoEntries),
  ];
  if (findings.some(({ code }) => code === 'journal-open')) {
    findings = findings.map((finding) => ({ ...finding, repairs: [] }));
  }
  const unscannedBytes = scans.filter(lacksDeepScan).reduce((total, { size }) => total + size, 0);
  return { undoEntries, findings, unscannedBytes };
}

export interface Summary {
  faults: number;
  questions: number;
  /** Whether there is a sign of files that the check could not see. */
  isIncomplete: boolean;
}

export function summarise({ findings }: Checkup): Summary {
  const count = (wanted: Finding['kind']) => findings.filter(({ kind }) => kind === wanted).length;
  return {
    faults: count('fault'),
    questions: count('question'),
    isIncomplete: findings.some(
      ({ code }) => code === 'out-of-sight' || code === 'picture-out-of-sight',
    ),
  };
}

export function isClean({ faults, questions, isIncomplete }: Summary): boolean {
  return faults + questions === 0 && !isIncomplete;
}
