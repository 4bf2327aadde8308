import { isLegacyEncoded } from '../../../connection/wifi-text.ts';
import {
  hasOuterSpace,
  networkNameProblem,
  passwordProblem,
  upsetsStockFirmware,
} from '../../../settings/wifi/wifi-rules.ts';
import { toProblemData } from '../../../support/problem.ts';
import type { CheckContext } from '../check-context.ts';
import type { WifiVariable } from '../finding-facts.ts';
import type { Finding } from '../finding.ts';
import { readingChoices } from './saved-file.ts';
import type { SettingFile } from './setting-file.ts';

export function checkNetworkName(name: SettingFile, { rdLink }: CheckContext): Finding | undefined {
  // A new card has no network.
  if (name.text === '') return undefined;
  const finding = checkCredential(name, 'ssid');
  if (finding || rdLink || !upsetsStockFirmware(name.meantBytes)) return finding;
  return name.finding({
    code: 'name-upsets-stock',
    facts: {},
    kind: 'note',
    before: undefined,
    repairs: [],
  });
}

export function checkPassword(password: SettingFile): Finding | undefined {
  return checkCredential(password, 'password');
}

/** Each of these may be what the router has, so each is a question. */
function checkCredential(setting: SettingFile, variable: WifiVariable): Finding | undefined {
  const { text, meantBytes } = setting;
  const problemOf = variable === 'ssid' ? networkNameProblem : passwordProblem;
  const error = problemOf(meantBytes);
  const problem = error && toProblemData(error);
  const isLegacy = isLegacyEncoded(meantBytes);

  if (!isLegacy && hasOuterSpace(text) && !problemOf(text.trim())) {
    return setting.finding({
      code: 'outer-space',
      facts: { variable, problem },
      kind: 'question',
      repairs: [setting.repairTo(text.trim(), { do: 'remove-space' })],
      canKeep: !problem,
    });
  }
  if (problem) {
    return setting.finding({
      code: 'impossible-wifi',
      facts: { variable, problem },
      kind: 'question',
      repairs: [setting.removal()],
      canRetype: true,
    });
  }
  if (!isLegacy) return undefined;
  return setting.finding({
    code: 'legacy-wifi',
    facts: { variable },
    kind: 'question',
    before: [{ ...setting.describe(), marks: ['code-page'] }],
    repairs: readingChoices(setting, false),
    canKeep: true,
  });
}
