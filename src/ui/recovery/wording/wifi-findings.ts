import { msg } from '@lit/localize';
import { explainData } from '../../messages/explain.ts';
import { sentences } from '../../messages/format.ts';
import type { FindingWording } from '../../messages/wording.ts';

export const WIFI_FINDINGS = {
  'legacy-wifi': ({ variable }) => ({
    title:
      variable === 'ssid'
        ? msg('The network name is saved in a legacy code page')
        : msg('The Wi-Fi password is saved in a legacy code page'),
    explanation: msg(
      'Some routers spell it that way too. If the display joins its network, keep it: a change would take the display off the network. If it never joins, save it as UTF-8 with one of these readings.',
    ),
  }),
  'outer-space': ({ variable, problem }) => ({
    title:
      variable === 'ssid'
        ? msg('The network name starts or ends with a space')
        : msg('The Wi-Fi password starts or ends with a space'),
    explanation: problem
      ? sentences(explainData(problem).message, msg('Without the space it would do.'))
      : msg('Wi-Fi allows that, but it is more often a slip of copy and paste. Is it meant?'),
  }),
  'impossible-wifi': ({ variable, problem }) => {
    const { message, advice } = explainData(problem);
    return {
      title:
        variable === 'ssid'
          ? msg('No network can have this network name')
          : msg('No network can have this Wi-Fi password'),
      explanation: sentences(message, advice),
    };
  },
  'lone-password': () => ({
    title: msg('There is a Wi-Fi password, but no network name'),
    explanation: msg(
      'The display spends ten seconds of each start looking for a network with no name.',
    ),
  }),
  'mixed-wifi': () => ({
    title: msg('The network name and the Wi-Fi password do not belong together'),
    explanation: msg('Saving them was interrupted after the name, so the display will not join.'),
  }),
  'wifi-half-undone': () => ({
    title: msg('The network name and the Wi-Fi password do not belong together'),
    explanation: msg(
      'The name is from a restored backup, and the password from before it. If undoing that restore was interrupted, undo it again in the list below.',
    ),
  }),
  'open-network': () => ({
    title: msg('The stock firmware of a Pico cannot join an open network'),
    explanation: msg(
      'No password is saved, and this display asks for one all the same. Use a network with a password, or add RdLink 1.1 or later to its firmware.',
    ),
  }),
  'name-upsets-stock': () => ({
    title: msg('The stock firmware cannot draw this network name safely'),
    explanation: msg(
      'A name over 11 characters, or with letters outside ASCII, can crash it at start. If your display does crash, use a network with a short, plain name, or add RdLink to its firmware.',
    ),
  }),
} satisfies Partial<FindingWording>;
