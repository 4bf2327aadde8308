import { msg, str } from '@lit/localize';
import { nameOf } from '../../../card/path.ts';
import { PLAYER_FILE } from '../../../player/player-file.ts';
import type { TypingFault } from '../../../player/typed-file.ts';
import type { TextFault } from '../../../support/text/saved-text.ts';
import { sentences } from '../../messages/format.ts';
import { describeFileFaults } from '../../messages/settings.ts';
import type { FindingWording } from '../../messages/wording.ts';

export const SAVED_FILE_FINDINGS = {
  'editor-marks': ({ variable, file, rightFile, faults, isSure }) => ({
    title: describeFileFaults(variable, [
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
    title: describeFileFaults('player', [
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
    title: describeFileFaults(variable, [msg(str`is in both “${rightFile}” and “${file}”`)]),
    explanation: differ
      ? msg(str`The display reads only “${rightFile}”. They differ: which is right?`)
      : msg(str`The display reads only “${rightFile}”. The other adds nothing.`),
  }),
} satisfies Partial<FindingWording>;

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
