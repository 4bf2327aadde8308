import type { Connection } from '../../connection/connection.ts';
import type { Selection } from '../../displays/modes.ts';
import { readPlayerFile } from '../../player/player-file.ts';
import type { Programme } from '../../player/programme.ts';
import { modeShowing, selectPicture } from './selection.ts';

export type Overruling = 'playlist' | 'hours';

/** What `showPicture` achieved. */
export interface ShownPicture {
  path: string;
  selection: Selection;
  /** The number of the mode that the display is now in. Absent where it cannot be set. */
  mode?: number;
  /** What will choose the screen again by itself, if anything. */
  overruledBy?: Overruling;
}

/** Selects a picture and switches to its mode. `file` is its content, which saves reading it. */
export async function showPicture(
  connection: Pick<Connection, 'card' | 'can' | 'control' | 'rdLink'>,
  selection: Selection,
  path: string,
  file?: Uint8Array,
): Promise<ShownPicture> {
  const { card, can, control } = connection;
  await selectPicture(card, selection, path, { file });
  const mode = can.setLook ? modeShowing(selection) : undefined;
  if (mode !== undefined) await control?.setMode(mode);
  const player = mayPlay(connection) ? await readPlayerFile(card) : undefined;
  const overruledBy = player?.state === 'readable' ? overrulingIn(player.programme) : undefined;
  return { path, selection, mode, overruledBy };
}

/** A card in a reader does not tell which firmware will read it. */
function mayPlay({ can, rdLink }: Pick<Connection, 'can' | 'rdLink'>): boolean {
  return can.play || !rdLink;
}

export function overrulingIn({ playlist, playlistOn, hours }: Programme): Overruling | undefined {
  if (playlistOn && playlist.length > 0) return 'playlist';
  return hours.some(({ screen }) => screen) ? 'hours' : undefined;
}
