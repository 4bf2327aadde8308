import { msg, str } from '@lit/localize';
import { nameOf } from '../../../card/path.ts';
import { PLAYER_FILE } from '../../../player/player-file.ts';
import type { TypingFault } from '../../../player/typed-file.ts';
import type { TextFault } from '../../../support/text/saved-text.ts';
import type { Variable } from '../../../settings/variables.ts';
import { formatList, sentences } from '../../messages/format.ts';
import type { FindingWording } from '../../messages/wording.ts';

export const SAVED_FILE_FINDINGS = {
  'editor-marks': ({ variable, file, rightFile, faults, isSure }) => ({
    title: titleFor(variable, [
      ...(file === rightFile ? [] : [msg(str`is in a file called “${file}”`)]),
      ...faults.map(wordFault),
    ]),
    explanation: sentences(
      file !== rightFile && msg(str`Only the name “${rightFile}” counts.`),
      faults.length > 0 &&
        msg(
          str`The display takes every byte of ${rightFile} for the value, even those that Notepad and TextEdit add unseen.`,
        ),
      faults.includes('code-page') && msg('Such a file does not say which letters it means.'),
      !isSure && msg('Which is right?'),
    ),
  }),
  'player-misread': ({ file, faults, isGuess }) => ({
    title: titleFor('player', [
      ...(file === nameOf(PLAYER_FILE) ? [] : [msg(str`is in a file called “${file}”`)]),
      ...faults.map(wordFault),
    ]),
    explanation: sentences(
      msg(
        'The display ignores some or all of it. The repair keeps every line, in a form that it reads.',
      ),
      isGuess && msg('Such a file does not say which letters it means.'),
    ),
  }),
  twin: ({ variable, file, rightFile, differ }) => ({
    title: titleFor(variable, [msg(str`is in both “${rightFile}” and “${file}”`)]),
    explanation: differ
      ? msg(str`The display reads only “${rightFile}”. They differ: which is right?`)
      : msg(str`The display reads only “${rightFile}”. The other adds nothing.`),
  }),
} satisfies Partial<FindingWording>;

/** There are too many combinations for whole sentences, and a title names its buttons, so it stays. */
function titleFor(variable: Variable | 'player', predicates: string[]): string {
  const faults = formatList(predicates);
  return {
    ssid: msg(str`The network name ${faults}`),
    password: msg(str`The Wi-Fi password ${faults}`),
    timeZone: msg(str`The time zone ${faults}`),
    apiKey: msg(str`The weather key ${faults}`),
    location: msg(str`The city ${faults}`),
    country: msg(str`The country ${faults}`),
    clockFacePath: msg(str`The chosen clock face ${faults}`),
    logoPath: msg(str`The chosen logo ${faults}`),
    imagePath: msg(str`The chosen image ${faults}`),
    player: msg(str`The playlist ${faults}`),
  }[variable];
}

function wordFault(fault: TextFault | TypingFault): string {
  return {
    'byte-order-mark': msg('starts with a byte-order mark'),
    'utf-16': msg('is saved as UTF-16'),
    'code-page': msg('is saved in a legacy code page'),
    rtf: msg('is saved as rich text (RTF)'),
    newline: msg('has a stray newline'),
    'extra-lines': msg('has more than one line'),
    'no-version': msg('does not start with the line “rd-player 1”'),
    extras: msg('has comments, quotes or Windows paths within its lines'),
  }[fault];
}
