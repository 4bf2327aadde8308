import { msg, str } from '@lit/localize';
import type { Wording } from '../wording.ts';

const getNewLink = () => msg('Get a new link with “Pair another browser”, and open all of it.');

export const PAIRING_PROBLEMS: Wording<'pairing'> = {
  'pairing/none': () => ({
    message: msg('This browser is not paired with a display yet.'),
    advice: msg(
      'Connect over USB once, and press “Pair for Wi-Fi” on the Display screen. That needs RdLink 1.2. Or open a pairing link that was made there.',
    ),
  }),
  'pairing/bad-link': ({ part }) => ({
    message:
      part === 'key'
        ? msg('The key in this pairing link is missing, cut short or damaged.')
        : msg('This pairing link has no usable address.'),
    advice: getNewLink(),
  }),
  'pairing/bad-address': () => ({
    message: msg('That is not a display’s address.'),
    advice: msg('Type the four numbers with their dots, such as 192.168.1.56.'),
  }),
  'pairing/insecure-page': () => ({
    message: msg('At this address, the browser gives RD Studio no encryption.'),
    advice: msg('Open RD Studio at an https or localhost address, and pair there.'),
  }),
  'pairing/no-storage': () => ({
    message: msg('This browser is not letting RD Studio keep a display’s key.'),
    advice: msg('Leave private browsing, or allow this site to store data, then pair again.'),
  }),
  'pairing/denied': () => ({
    message: msg('The browser denies this site permission to reach your local network.'),
    advice: msg(
      'Open the site’s settings beside the address bar, allow “Local network”, then try again.',
    ),
  }),
  'pairing/name-blocked': ({ address }) => ({
    message: msg(str`The browser does not let an https page reach the name ${address}.`),
    advice: msg('Type the four numbers with their dots, such as 192.168.1.56.'),
  }),
  'pairing/other-display': ({ address }) => ({
    message: msg(str`Another display now has the address ${address}, and yours did not answer.`),
    advice: msg('Check that yours is on, and enter its new address.'),
  }),
  'pairing/link-refused': ({ address }) => ({
    message: msg(str`The display at ${address} does not accept the key from the link.`),
    advice: `${msg('The key has been replaced, or this is another display.')} ${getNewLink()}`,
  }),
};
