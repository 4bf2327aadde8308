import type { Card } from '../../../card/card.ts';
import { readIfPresent } from '../../../card/operations.ts';
import { samePath } from '../../../card/path.ts';
import { wifiText } from '../../../connection/wifi-text.ts';
import { variablePath } from '../../../settings/variables.ts';
import {
  findMixedPair,
  WIFI_CHANGE_PATH,
  wifiValueIn,
  type MixedPair,
} from '../../../settings/wifi/wifi-pair.ts';
import { crc32 } from '../../../support/crc32.ts';
import type { Change } from '../../../undo/change.ts';
import type { RecordedChange } from '../../../undo/undo-record.ts';
import type { UndoEntry } from '../../../undo/undo-store.ts';
import { isUnpatchedPico, type CheckContext } from '../check-context.ts';
import type { WifiVariable } from '../finding-facts.ts';
import { repairBy, type Finding } from '../finding.ts';
import type { Inventory } from '../inventory.ts';
import { leftover } from './leftovers.ts';
import type { SettingFile, SettingFiles } from './setting-file.ts';

/** Checks that the network's name and its password go together. */
export async function checkWifiPair(
  card: Card,
  inventory: Inventory,
  settings: SettingFiles,
  context: CheckContext,
): Promise<Finding[]> {
  const marker = inventory.at(WIFI_CHANGE_PATH);
  const mixed = marker && (await findMixedPair(card));
  const [nameFile] = settings.ssid;
  if (mixed && nameFile) return [mixedPair(nameFile, mixed)];

  const name = settings.ssid.find(({ text }) => text !== '');
  const password = settings.password.find(({ text }) => text !== '');
  const findings = marker ? [leftover(marker)] : [];
  if (password && !name) findings.push(lonePassword(password));
  if (name && !password && isUnpatchedPico(context)) findings.push(openNetwork(name));
  return findings;
}

function mixedPair(name: SettingFile, { previousName }: MixedPair): Finding {
  const dropMarker: Change = { do: 'set-aside', path: WIFI_CHANGE_PATH };
  const goBack =
    previousName &&
    repairBy(
      [...name.changesTo(previousName), dropMarker],
      name.describe(wifiText(wifiValueIn(previousName))),
      { do: 'go-back' },
    );
  return name.finding({
    code: 'mixed-wifi',
    facts: {},
    kind: 'question',
    repairs: goBack ? [goBack] : [],
    canRetype: true,
  });
}

function lonePassword(password: SettingFile): Finding {
  return password.finding({
    code: 'lone-password',
    facts: {},
    kind: 'question',
    repairs: [password.removal()],
    canRetype: true,
  });
}

/** From a card alone there is no telling which firmware will read it. */
function openNetwork(name: SettingFile): Finding {
  return name.finding({
    code: 'open-network',
    facts: {},
    kind: 'question',
    before: undefined,
    repairs: [],
    canKeep: true,
    canRetype: true,
  });
}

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
      canKeep: true,
      canRetype: true,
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
