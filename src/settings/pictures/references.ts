import { isCardError } from '../../card/card-error.ts';
import type { Card, CardChange } from '../../card/card.ts';
import { APP_FOLDER } from '../../card/folders.ts';
import { readIfPresent, writeWithFolders } from '../../card/operations.ts';
import { isWithin } from '../../card/path.ts';
import type { Selection } from '../../displays/modes.ts';
import { followedFile, followedPath, type Move } from '../../player/follow.ts';
import { NO_PLAYER_FILE, readPlayerFile, type MeantPlayerFile } from '../../player/player-file.ts';
import { picturesOf } from '../../player/programme.ts';
import { utf8, type Bytes } from '../../support/bytes.ts';
import { putFile, type FileWrite } from '../variables.ts';
import { BLACK_PICTURE_PATH, blackPictureWrites } from './black-picture.ts';
import { mustCoverDisc } from './picture-check.ts';
import { readSelection, selectionFile, SELECTIONS, type Selections } from './selection.ts';

/** What had to change because its picture moved or went. */
export interface Followed {
  selections: Selection[];
  player: boolean;
}

/**
 * What names pictures by their path: the three selections, the playlist and the hours. Every
 * rename, deletion, repair and undo keeps them true through here.
 */
export class References {
  private constructor(
    private readonly card: Card,
    private readonly selections: Selections,
    private readonly player: MeantPlayerFile,
  ) {}

  /** It fails where one of their files cannot be read, unless told to go on `despiteDamage`. */
  static async on(card: Card, { despiteDamage = false } = {}): Promise<References> {
    const passOver = (error: unknown) => {
      if (!despiteDamage || !isCardError(error, 'io', 'not-a-file')) throw error;
      return undefined;
    };
    const selections: Selections = {};
    for (const each of SELECTIONS)
      selections[each] = await readSelection(card, each).catch(passOver);
    const player = (await readPlayerFile(card).catch(passOver)) ?? NO_PLAYER_FILE;
    return new References(card, selections, player);
  }

  /** The pictures that are named, other than by the files at or below the paths `exceptIn`. */
  paths({ exceptIn = [] }: { exceptIn?: readonly string[] } = {}): string[] {
    const counts = (file: string) => !exceptIn.some((path) => isWithin(file, path));
    const selected = SELECTIONS.filter((each) => counts(selectionFile(each))).flatMap(
      (each) => this.selections[each] ?? [],
    );
    const played = counts(this.player.path) ? picturesOf(this.player.programme) : [];
    return [...new Set([...selected, ...played])];
  }

  /**
   * What to write once the moves are made. A deleted picture's selection becomes "None". It throws
   * where the player's file could not take the new paths.
   */
  async plan(moves: readonly Move[]): Promise<Followed & { writes: FileWrite[] }> {
    const playerFile = followedFile(this.player.mended, moves);
    const writes: FileWrite[] = playerFile ? [{ path: this.player.path, bytes: playerFile }] : [];
    const selections: Selection[] = [];
    let needsBlack = false;
    for (const selection of SELECTIONS) {
      const selected = this.selections[selection];
      const followed = selected && followedPath(selected, moves);
      if (followed === selected) continue;
      const none = mustCoverDisc(selection) ? BLACK_PICTURE_PATH : '';
      needsBlack ||= !followed && none !== '';
      selections.push(selection);
      writes.push({ path: selectionFile(selection), bytes: utf8(followed ?? none) });
    }
    if (needsBlack) writes.splice(playerFile ? 1 : 0, 0, ...(await blackPictureWrites(this.card)));
    return { selections, player: playerFile !== undefined, writes };
  }

  /**
   * Call it after the moves. Where it fails, as on a full card, and is told how to `moveBack`, it
   * leaves all as it was before them.
   */
  async follow(moves: readonly Move[], moveBack?: () => Promise<void>): Promise<Followed> {
    // Most of what moves is named nowhere, and then costs no request.
    if (this.paths().every((path) => followedPath(path, moves) === path)) {
      return { selections: [], player: false };
    }
    const { card } = this;
    const { writes, ...followed } = await (await References.on(card)).plan(moves);
    const replaced: { path: string; old?: Bytes }[] = [];
    try {
      for (const { path, bytes } of writes) {
        const old = moveBack && (await readIfPresent(card, path));
        await writeWithFolders(card, path, bytes);
        replaced.push({ path, old });
      }
    } catch (error) {
      if (!moveBack) throw error;
      for (const { path, old } of replaced.reverse()) await putFile(card, path, old);
      await moveBack();
      throw error;
    }
    return followed;
  }
}

/** What a change means to edits that are not saved yet. To be set aside for undo is to be gone. */
export function movesIn({ did, path, to }: CardChange): Move[] {
  if (did !== 'move' && did !== 'remove') return [];
  return [{ from: path, to: to && isWithin(to, APP_FOLDER) ? undefined : to }];
}
