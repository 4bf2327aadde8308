import { VARIABLE_RULES } from '../../../settings/card-settings.ts';
import { sameBytes } from '../../../support/bytes.ts';
import { MAX_CHOICES, repairBy, setAside, type Finding, type Repair } from '../finding.ts';
import type { SettingFile } from './setting-file.ts';

/** Finds what an editor did to a setting's file. */
export function checkSavedFile(setting: SettingFile): Finding | undefined {
  const { variable, file, rightFile, isUnderStrayName } = setting;
  // For Wi-Fi a legacy code page may be right, which is a question of its own.
  const faults = setting.stored.faults.filter(
    (fault) => !setting.keepsCodePage || fault !== 'code-page',
  );
  if ((faults.length === 0 && !isUnderStrayName) || hasHarmlessNewline(setting)) return undefined;

  const hasLines = faults.includes('extra-lines');
  const isLegacy = faults.includes('code-page');
  const isSure = !hasLines && (!isLegacy || looksWestern(setting));
  return setting.finding({
    code: 'editor-marks',
    facts: { variable, file, rightFile, faults, isSure },
    kind: isSure ? 'fault' : 'question',
    before: [{ ...setting.describe(), file: isUnderStrayName ? file : undefined, marks: faults }],
    repairs: hasLines
      ? lineChoices(setting)
      : isLegacy
        ? readingChoices(setting, isSure)
        : [tidy(setting)],
    canRetype: !isSure,
  });
}

/** For a file under a stray name, where the rightly named one is there too. */
export function checkTwin(real: SettingFile, stray: SettingFile): Finding {
  const use = repairBy(
    stray.changesTo(stray.meantBytes),
    { ...stray.describe(), file: real.file },
    { do: 'use', what: stray.file },
  );
  const keep = { ...setAside(stray.stored.path), after: { ...real.describe(), file: real.file } };
  const differ = stray.text !== '' && !sameBytes(stray.meantBytes, real.meantBytes);
  return stray.finding({
    code: 'twin',
    facts: { variable: real.variable, file: stray.file, rightFile: real.file, differ },
    kind: differ ? 'question' : 'fault',
    before: [real, stray].map((each) => ({ ...each.describe(), file: each.file })),
    repairs: differ ? [use, { ...keep, label: { do: 'keep-file', what: real.file } }] : [keep],
  });
}

/** One repair for each way to read a legacy code page. Each writes its reading as UTF-8. */
export function readingChoices(setting: SettingFile, isFirstSure: boolean): Repair[] {
  const { text, alternatives } = setting.stored;
  // A secret is shown masked, so its readings would all look alike. Only the first is offered.
  if (setting.isSecret)
    return [setting.repairTo(text, { do: isFirstSure ? 'repair' : 'read-as-western' })];
  const readings = new Set([setting.text, text, ...alternatives.filter(isPlausible)]);
  return [...readings]
    .slice(0, MAX_CHOICES)
    .map((value, index) =>
      setting.repairTo(
        value,
        isFirstSure && index === 0
          ? undefined
          : { do: 'use-value', what: setting.describe(value).shown },
      ),
    );
}

function tidy(setting: SettingFile): Repair {
  const file = setting.isUnderStrayName ? setting.rightFile : undefined;
  return repairBy(setting.changesTo(setting.meantBytes), { ...setting.describe(), file });
}

function lineChoices(setting: SettingFile): Repair[] {
  const { alternatives, faults } = setting.stored;
  // In a legacy code page, the alternatives are other readings as well as other lines.
  const otherLines = faults.includes('code-page') ? [] : alternatives.slice(0, MAX_CHOICES - 1);
  // The line under a network's name may well be its password.
  const masked = setting.isSecret || setting.variable === 'ssid';
  return [
    { ...tidy(setting), label: { do: 'keep-line', line: 1 } },
    ...otherLines.map((line, index) =>
      setting.repairTo(line, { do: 'keep-line', line: index + 2 }, setting.describe(line, masked)),
    ),
  ];
}

/** A few accented letters among plain ones. Other code pages, read as Western, give odder signs. */
function looksWestern({ text }: SettingFile): boolean {
  return /^[ -~À-ÿ§°£€’]*$/.test(text) && !/[^ -~]{3}|[£§°’][À-ÿ]/.test(text);
}

/** The wrong code page puts signs, or letters of another alphabet, in the middle of a word. */
function isPlausible(reading: string): boolean {
  return !/[a-z][^ -~\p{sc=Latin}’]+[a-z]/iu.test(reading);
}

/** The stock card's own country.txt ends in a newline, and the firmware never sends it. */
function hasHarmlessNewline({ variable, stored, isUnderStrayName }: SettingFile): boolean {
  return (
    !!VARIABLE_RULES[variable].isUnused && !isUnderStrayName && stored.faults.join() === 'newline'
  );
}
