// Mode and brightness. Stock firmware forgets them; RdLink keeps them in a file of its own.

import type { Card } from '../../card/card.ts';
import { RDLINK_FOLDER } from '../../card/folders.ts';
import { readIfPresent, writeWithFolders } from '../../card/operations.ts';
import { joinPath } from '../../card/path.ts';
import type { Connection } from '../../connection/connection.ts';
import type { DisplayStatus } from '../../connection/control.ts';
import { RD56_MODES } from '../../displays/modes.ts';
import { viewOf, type Bytes } from '../../support/bytes.ts';
import { crc32 } from '../../support/crc32.ts';
import { Problem } from '../../support/problem.ts';
import { switchMode } from './switch-mode.ts';

export interface Look {
  mode: number;
  brightness: number;
}

/** What a display starts with while it has saved none. */
export const STOCK_LOOK: Look = { mode: 0, brightness: 50 };

/** `version u8`, `mode u8`, `brightness u8`, `crc u32`: see "On the card" in docs/protocol.md. */
export const LOOK_PATH = joinPath(RDLINK_FOLDER, 'settings');
const VERSION = 1;
const CRC_OFFSET = 3;
const FILE_BYTES = CRC_OFFSET + 4;

/** More would overload the rotor's wireless supply. */
const MAX_BRIGHTNESS = 100;

/** Whether a value from a file, such as a backup's, is a look that a display can take. */
export function isLook(value: unknown): value is Look {
  const { mode, brightness } = { ...(value as Partial<Record<string, unknown>>) };
  const upTo = (number: unknown, max: number) =>
    typeof number === 'number' && Number.isInteger(number) && number >= 0 && number <= max;
  return upTo(mode, RD56_MODES.length - 1) && upTo(brightness, MAX_BRIGHTNESS);
}

/** What the display starts with. `undefined` for a card on which RdLink has saved none. */
export async function readLook({ can, control, card }: Connection): Promise<Look | undefined> {
  return can.setLook && control ? savedLookIn(await control.status()) : readLookFile(card);
}

/** After a safe start, the mode on show is not the saved one. */
export function savedLookIn({ mode, brightness, safeStart }: DisplayStatus): Look {
  return { mode: safeStart?.mode ?? mode, brightness };
}

/**
 * Write the selected pictures first, since a running display shows the mode at once. Resolves to
 * `shown`, to `on-card` (which only RdLink reads), or to `left-out` where there is no way to set it.
 */
export async function writeLook(
  connection: Pick<Connection, 'can' | 'card' | 'control' | 'model' | 'rdLink'>,
  look: Look,
): Promise<'shown' | 'on-card' | 'left-out'> {
  const { can, control, card } = connection;
  if (can.setLook && control) {
    await control.setBrightness(look.brightness);
    await switchMode(connection, look.mode);
    // These are the ordinary values, and not meant to interrupt a playlist or hours.
    if (can.play) await control.resumePlayer();
    return 'shown';
  }
  if (!can.writeDirectly) return 'left-out';
  const [version = VERSION] = (await readIfPresent(card, LOOK_PATH, { length: 1 })) ?? [];
  if (version > VERSION) throw new Problem('settings/newer-file', { path: LOOK_PATH });
  await writeWithFolders(card, LOOK_PATH, lookFile(look));
  return 'on-card';
}

export function lookFile({ mode, brightness }: Look): Bytes {
  const file = new Uint8Array(FILE_BYTES);
  file.set([VERSION, mode, brightness]);
  viewOf(file).setUint32(CRC_OFFSET, crc32(file.subarray(0, CRC_OFFSET)), true);
  return file;
}

export async function readLookFile(card: Card, path = LOOK_PATH): Promise<Look | undefined> {
  const file = await readIfPresent(card, path, { length: FILE_BYTES + 1 });
  if (file?.length !== FILE_BYTES) return undefined;
  const [version, mode, brightness] = file;
  const look = { mode, brightness };
  const isWhole = viewOf(file).getUint32(CRC_OFFSET, true) === crc32(file.subarray(0, CRC_OFFSET));
  return version === VERSION && isWhole && isLook(look) ? look : undefined;
}
