import { CARD_CAPABILITIES, type Capabilities, type RdLinkInfo } from '../connection/connection.ts';
import { isOlderVersion } from '../support/version.ts';
import type { Peer } from './greeting.ts';
import { Feature, RDLINK_VERSION } from './protocol/codes.ts';

/** As HELLO names it. */
const PICO_MODEL = 'rd56m';

export type LinkWay = 'usb' | 'wifi' | 'demo';

export function capabilitiesOf(peer: Peer, way: LinkWay): Capabilities {
  const { model, libraryVersion, features } = peer;
  const has = (feature: number) => (features & feature) !== 0;
  const hasCable = way !== 'wifi';
  return {
    ...CARD_CAPABILITIES,
    setLook: true,
    changeWifi: hasCable,
    scan: hasCable,
    // On a Pico, RdLink 1.0 reports any network as joined.
    verifyJoin: hasCable && (model !== PICO_MODEL || !isOlderVersion(libraryVersion, '1.1.0')),
    setClock: true,
    restart: true,
    play: has(Feature.player),
    pair: hasCable && has(Feature.pairing),
    // The motor is off while the cable is in.
    showLive: way !== 'usb' && has(Feature.liveFrames),
  };
}

export function rdLinkOf({ libraryVersion: version, identity }: Peer): RdLinkInfo {
  return { version, identity, outdated: isOlderVersion(version, RDLINK_VERSION) };
}
