import { VARIABLES_FOLDER } from '../../card/folders.ts';
import { isWithin } from '../../card/path.ts';
import type { Connection } from '../../connection/connection.ts';
import { readLook, type Look } from '../../settings/look/look.ts';
import { readSelections } from '../../settings/pictures/selection.ts';
import type { JobOptions } from '../../support/job.ts';
import type { ZipEntry } from '../../support/zip.ts';
import { inSteps, totalSize } from '../progress.ts';
import { selectionSavedAt } from '../selection-guard.ts';
import { Comparison, type Differences } from './comparison.ts';
import { openBackup } from './open-backup.ts';
import { planWifi, WIFI_HALVES, WIFI_PATHS, type WifiPlan } from './plan-wifi.ts';
import { settingsFiles } from './settings-files.ts';

/** Its `files` are without the Wi-Fi pair. */
export interface RestorePlan extends Differences {
  looksLikeCard: boolean;
  /** False for a zip for the card, where a file that seems new may replace one. */
  seesCard: boolean;
  wifi?: WifiPlan;
  /** Where the backup's mode or brightness differs. */
  look?: { present?: Look; restored: Look };
}

/** Checks every file of a backup, or of any zip of a card, and compares it with the card. */
export async function planRestore(
  connection: Connection,
  zip: Blob,
  job: JobOptions = {},
): Promise<RestorePlan> {
  const { entries, leftOut, hasManifest, looksLikeCard, look } = await openBackup(zip);
  const { card } = connection;
  const selected = await readSelections(card);
  // A backup puts back whatever was on a card, even under names that we would not give.
  const options = { signal: job.signal, keepNames: hasManifest, replaceOnlyByOwnName: true };
  const comparison = new Comparison(card, selected, options, inSteps(job, totalSize(entries)));
  const plan = comparison.differences;
  plan.leftOut.push(...leftOut);
  const isSetting = ({ path }: ZipEntry) => isWithin(path, VARIABLES_FOLDER);

  // Settings go last, so that a restore cut short selects no picture that is still missing.
  await comparison.add(entries.filter((entry) => !isSetting(entry)));
  const settings = await settingsFiles(entries.filter(isSetting), comparison.moves, selected);
  const wifiFiles = WIFI_HALVES.map((half) =>
    settings.find(({ path }) => path === WIFI_PATHS[half]),
  );
  const others = settings.filter((entry) => !wifiFiles.includes(entry));
  await comparison.add(others.filter(({ path }) => !selectionSavedAt(path)));
  await comparison.add(others.filter(({ path }) => selectionSavedAt(path)));

  const [name, password] = await Promise.all(wifiFiles.map(async (entry) => entry?.read()));
  const wifi = await planWifi(connection, { name, password });
  if (!wifi) plan.unchanged += wifiFiles.filter(Boolean).length;
  const mayChangeWifi = connection.can.changeWifi;
  if (wifi && !mayChangeWifi) {
    const reason = { code: 'settings/network-needs-usb', facts: {} } as const;
    plan.leftOut.push(...wifiFiles.flatMap((entry) => (entry ? { path: entry.path, reason } : [])));
  }
  return {
    ...plan,
    looksLikeCard,
    seesCard: connection.can.seeCard,
    wifi: mayChangeWifi ? wifi : undefined,
    look: look && (await planLook(connection, look)),
  };
}

export function changesNothing({ folders, files, wifi, look }: RestorePlan): boolean {
  return folders.length + files.length === 0 && !wifi && !look;
}

async function planLook(connection: Connection, restored: Look): Promise<RestorePlan['look']> {
  if (!connection.can.writeDirectly) return undefined;
  const present = await readLook(connection);
  const isSame = present?.mode === restored.mode && present.brightness === restored.brightness;
  return isSame ? undefined : { present, restored };
}
