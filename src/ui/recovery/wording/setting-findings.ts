import { msg, str } from '@lit/localize';
import { formatList, formatNumber, plural } from '../../messages/format.ts';
import type { FindingWording } from '../../messages/wording.ts';

const MAX_LISTED_LINES = 10;

export const SETTING_FINDINGS = {
  'zone-doubtful': ({ offered, actual }) => ({
    title: msg('The time zone may be the wrong one'),
    explanation: msg(
      str`The stock web page offers this rule for ${offered}, but it is the time of ${actual}. Where is the display?`,
    ),
  }),
  'zone-from-stock-page': () => ({
    title: msg('The time zone has a wrong rule from the stock web page'),
    explanation: msg('With it, the clock shows the wrong time for part or all of the year.'),
  }),
  'zone-too-long': ({ maxBytes }) => ({
    title: msg('The time zone rule is too long'),
    explanation: msg(
      str`The firmware has room for ${maxBytes} bytes, and a longer rule can crash it at start.`,
    ),
  }),
  'zone-unreadable': () => ({
    title: msg('The display cannot read the time zone'),
    explanation: msg('It needs a POSIX rule, not a name, and shows the wrong time without one.'),
  }),
  'zone-outer-space': () => ({
    title: msg('The time zone starts or ends with a space'),
    explanation: msg('The display may then misread the rule, and show the wrong time.'),
  }),
  'city-breaks-request': () => ({
    title: msg('The city breaks the weather request'),
    explanation: msg(
      'The firmware pastes it into a web address as it is, where spaces, accents and signs must be encoded.',
    ),
  }),
  'key-breaks-request': ({ onlySpaces }) => ({
    title: msg('The weather key breaks the weather request'),
    explanation: onlySpaces
      ? msg('A key is only letters and digits, and this one has space around it.')
      : msg('A key is only letters and digits, and this one has other signs in it.'),
  }),
  'player-utf-16': () => ({
    title: msg('The player’s file is saved as UTF-16'),
    explanation: msg(
      'The display ignores it, and so has no playlist, hours or formats. The repair saves the same lines as UTF-8.',
    ),
  }),
  'player-unreadable': () => ({
    title: msg('The player’s file cannot be read'),
    explanation: msg(
      'It is damaged or too large. The display ignores it, and so has no playlist, hours or formats.',
    ),
  }),
  'player-bad-lines': ({ lines }) => {
    const numbers = formatList(lines.slice(0, MAX_LISTED_LINES).map((line) => formatNumber(line)));
    return plural(lines.length, (count) => ({
      one: {
        title: msg(str`The player skips ${count} line of its file`),
        explanation: msg(str`It cannot use line ${numbers}. The rest plays.`),
      },
      other: {
        title: msg(str`The player skips ${count} lines of its file`),
        explanation: msg(str`The first that it cannot use are lines ${numbers}. The rest plays.`),
      },
    }));
  },
  'player-missing-pictures': (facts) => ({
    title: plural(facts.count, (count) => ({
      one: msg(str`The playlist or the hours name ${count} picture that is not on the card`),
      other: msg(str`The playlist or the hours name ${count} pictures that are not on the card`),
    })),
    explanation: msg(
      'The player skips what is missing. Hours keep their brightness after the repair.',
    ),
  }),
  'player-wrong-path': ({ path, namesakes }) => ({
    title: msg(str`The playlist or the hours name “${path}”, which is not on the card`),
    explanation:
      namesakes === 1
        ? msg('The player skips it. A picture of that name is there under another path.')
        : msg('The player skips it. Several pictures have that name: which is meant?'),
  }),
  'display-name-unreadable': () => ({
    title: msg('The display’s name cannot be read'),
    explanation: msg(
      'Its file is damaged. The display works without it, but has no name in RD Studio.',
    ),
  }),
} satisfies Partial<FindingWording>;
