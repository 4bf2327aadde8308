import { msg, str } from '@lit/localize';
import type { FindingFacts } from '../../../recovery/card/finding-facts.ts';
import type { TextFault } from '../../../settings/saved-text.ts';
import { sentences, type FindingWording } from './finding-wording.ts';

/** A Wi-Fi value in a legacy code page is a finding of its own. */
type WifiTitles = Partial<Record<TextFault, string>>;

export const SAVED_FILE_FINDINGS = {
  'editor-marks': (facts) => {
    const { file, rightFile, faults } = facts;
    return {
      title: file === rightFile ? faultTitle(facts) : strayTitle(facts),
      explanation: sentences(
        file !== rightFile && msg(str`Only the name “${rightFile}” counts.`),
        faults.length > 0 &&
          msg(
            str`The display takes every byte of ${rightFile} for the value, even those that Notepad and TextEdit add unseen.`,
          ),
        faults.includes('code-page') && msg('Such a file does not say which letters it means.'),
        faults.includes('extra-lines') && msg('Which line is right?'),
      ),
    };
  },
  twin: ({ file, rightFile, differ }) => ({
    title: msg(str`One setting is in both “${rightFile}” and “${file}”`),
    explanation: differ
      ? msg(str`The display reads only “${rightFile}”. They differ: which is right?`)
      : msg(str`The display reads only “${rightFile}”. The other adds nothing.`),
  }),
} satisfies Partial<FindingWording>;

function strayTitle({ variable, file }: FindingFacts['editor-marks']): string {
  if (variable === 'ssid') return msg(str`The network name is in a file called “${file}”`);
  if (variable === 'password') return msg(str`The Wi-Fi password is in a file called “${file}”`);
  return msg(str`A setting is in a file called “${file}”`);
}

/** Names the fault that needs an answer, or else the first. The value beside it shows them all. */
function faultTitle({ variable, file, faults }: FindingFacts['editor-marks']): string {
  const fault = faults.includes('extra-lines') ? 'extra-lines' : faults[0]!;
  const wifiTitles =
    variable === 'ssid' ? nameTitles() : variable === 'password' ? passwordTitles() : {};
  return wifiTitles[fault] ?? fileTitles(file)[fault];
}

function nameTitles(): WifiTitles {
  return {
    'byte-order-mark': msg('The network name starts with a byte-order mark'),
    'utf-16': msg('The network name is saved as UTF-16'),
    rtf: msg('The network name is saved as rich text (RTF)'),
    newline: msg('The network name has a stray newline'),
    'extra-lines': msg('The network name has more than one line'),
  };
}

function passwordTitles(): WifiTitles {
  return {
    'byte-order-mark': msg('The Wi-Fi password starts with a byte-order mark'),
    'utf-16': msg('The Wi-Fi password is saved as UTF-16'),
    rtf: msg('The Wi-Fi password is saved as rich text (RTF)'),
    newline: msg('The Wi-Fi password has a stray newline'),
    'extra-lines': msg('The Wi-Fi password has more than one line'),
  };
}

function fileTitles(file: string): Record<TextFault, string> {
  return {
    'byte-order-mark': msg(str`The setting in “${file}” starts with a byte-order mark`),
    'utf-16': msg(str`The setting in “${file}” is saved as UTF-16`),
    'code-page': msg(str`The setting in “${file}” is saved in a legacy code page`),
    rtf: msg(str`The setting in “${file}” is saved as rich text (RTF)`),
    newline: msg(str`The setting in “${file}” has a stray newline`),
    'extra-lines': msg(str`The setting in “${file}” has more than one line`),
  };
}
