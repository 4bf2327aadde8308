import { CARD_CAPABILITIES, type Capabilities, type RdLinkInfo } from '../connection/connection.ts';
import { isOlderVersion } from '../support/version.ts';
import type { Peer } from './greeting.ts';
import { Feature, RDLINK_VERSION } from './protocol/codes.ts';

/** As HELLO names it. */
const PICO_MODEL = 'rd56m';

export function capabilitiesOf({ model, libraryVersion, features }: Peer): Capabilities {
  return {
    ...CARD_CAPABILITIES,
    setLook: true,
    scan: true,
    // On a Pico, RdLink 1.0 reports any network as joined.
    verifyJoin: model !== PICO_MODEL || !isOlderVersion(libraryVersion, '1.1.0'),
    setClock: true,
    restart: true,
    play: (features & Feature.player) !== 0,
  };
}

export function rdLinkOf({ libraryVersion: version, identity }: Peer): RdLinkInfo {
  return { version, identity, outdated: isOlderVersion(version, RDLINK_VERSION) };
}
