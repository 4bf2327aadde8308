// The numbers of docs/protocol.md.

import rdLink from '../../../firmware/RdLink/library.json' with { type: 'json' };
import type { CardEntry } from '../../card/card.ts';
import type { CardErrorKind } from '../../card/card-error.ts';
import type { WifiStatus } from '../../connection/control.ts';

export const PROTOCOL_VERSION = 1;
export const RDLINK_VERSION = rdLink.version;
export const NETWORK_PORT = 5656;
export const MAX_PATH_BYTES = 512;
export const MAX_NETWORK_NAME_BYTES = 32;
export const MAX_PASSWORD_BYTES = 64;
export const MAX_MODE = 5;
export const MAX_BRIGHTNESS = 100;
export const KEY_BYTES = 32;
export const LIVE_FRAME_BYTES = 18_150;
export const BUSY_INTERVAL_MS = 250;
export const FREE_SPACE_UNKNOWN = 0xffffffff;

export const Command = {
  hello: 0x01,
  status: 0x02,
  setMode: 0x03,
  setBrightness: 0x04,
  setClock: 0x05,
  reload: 0x06,
  restart: 0x07,
  scan: 0x08,
  join: 0x09,
  pair: 0x0a,
  show: 0x0b,
  stat: 0x10,
  list: 0x11,
  read: 0x12,
  checksum: 0x13,
  makeFolder: 0x14,
  remove: 0x15,
  rename: 0x16,
  space: 0x17,
  begin: 0x20,
  write: 0x21,
  commit: 0x22,
  cancel: 0x23,
} as const;

export const Status = {
  ok: 0,
  busy: 1,
  noSession: 2,
  unknown: 3,
  badRequest: 4,
  noUpload: 14,
  needsCable: 17,
} as const;

/** The statuses that stand for a `CardError`. */
export const CARD_STATUSES = new Map<number, CardErrorKind>([
  [5, 'no-card'],
  [6, 'not-found'],
  [7, 'exists'],
  [8, 'not-empty'],
  [9, 'not-a-file'],
  [10, 'not-a-folder'],
  [11, 'bad-path'],
  [12, 'full'],
  [13, 'io'],
  [15, 'marked-read-only'],
  [16, 'lookalike'],
]);

/** The bits of `features`. */
export const Feature = { player: 1, pairing: 2, liveFrames: 4 } as const;

export const PairAction = { ask: 0, giveKey: 1, replaceKey: 2, eraseKey: 3 } as const;

export const Encoding = { plain: 0, lz4: 1 } as const;

// In these lists, a value's code is its index.
export const ENTRY_KINDS: readonly CardEntry['kind'][] = ['file', 'folder'];
export const WIFI_STATES: readonly WifiStatus['state'][] = [
  'offline',
  'joining',
  'connected',
  'access-point',
];
export const SAFE_START_REASONS = [undefined, 'crashed', 'bad-picture'] as const;
export const JOIN_OUTCOMES = ['joined', 'not-found', 'wrong-password', 'unknown'] as const;
