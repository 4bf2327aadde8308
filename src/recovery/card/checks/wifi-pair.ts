import type { Card } from '../../../card/card.ts';
import { wifiText } from '../../../connection/wifi-text.ts';
import {
  findMixedPair,
  WIFI_CHANGE_PATH,
  wifiValueIn,
  type MixedPair,
} from '../../../settings/wifi/wifi-pair.ts';
import type { Change } from '../../../undo/change.ts';
import { isUnpatchedPico, type CheckContext } from '../check-context.ts';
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
    retype: true,
  });
}

function lonePassword(password: SettingFile): Finding {
  return password.finding({
    code: 'lone-password',
    facts: {},
    kind: 'question',
    repairs: [password.removal()],
    retype: true,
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
    mayBeMeant: true,
    retype: true,
  });
}
