import type { Card } from '../../../card/card.ts';
import { readIfPresent } from '../../../card/operations.ts';
import { samePath } from '../../../card/path.ts';
import { variablePath } from '../../../settings/variables.ts';
import { WIFI_CHANGE_PATH } from '../../../settings/wifi/wifi-pair.ts';
import { crc32 } from '../../../support/crc32.ts';
import type { RecordedChange } from '../../../undo/undo-record.ts';
import type { UndoEntry } from '../../../undo/undo-store.ts';
import type { WifiVariable } from '../finding-facts.ts';
import type { Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import type { SettingFiles } from './setting-file.ts';

/** An undo puts back one file at a time, so a cut can leave one half of a restored network. */
export async function checkUndoneWifi(
  card: Card,
  inventory: Inventory,
  undoEntries: readonly UndoEntry[],
  settings: SettingFiles,
): Promise<Finding[]> {
  const restore = undoEntries.find(({ summary }) => summary.code === 'restore');
  const [name] = settings.ssid;
  // With that file, it was the restore itself that was cut off, which `checkWifiPair` reports.
  if (!restore?.steps || !name || inventory.at(WIFI_CHANGE_PATH)) return [];
  const nameIs = await stateOf(card, restore.steps, 'ssid');
  const passwordIs = await stateOf(card, restore.steps, 'password');
  // An undo works backwards, and so reaches the password first.
  if (nameIs !== 'restored' || passwordIs !== 'original') return [];
  return [
    name.finding({
      code: 'wifi-half-undone',
      facts: {},
      kind: 'question',
      repairs: [],
      mayBeMeant: true,
      retype: true,
    }),
  ];
}

async function stateOf(card: Card, steps: readonly RecordedChange[], variable: WifiVariable) {
  const step = steps.find(({ path }) => samePath(path, variablePath(variable)));
  if (step?.did !== 'write') return undefined;
  const crcOf = async (path?: string) => {
    const bytes = path ? await readIfPresent(card, path) : undefined;
    return bytes && crc32(bytes);
  };
  const crc = await crcOf(step.path);
  if (crc === step.crc) return 'restored';
  return crc === (await crcOf(step.original)) ? 'original' : undefined;
}
