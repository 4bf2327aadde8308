import type { Card } from '../../card/card.ts';
import { isWithin } from '../../card/path.ts';
import type { Selection } from '../../displays/modes.ts';
import { followedFile, followMoves, type Move } from '../../player/follow.ts';
import { readPlayerBytes } from '../../player/player-file.ts';
import { followSelections, readSelections } from '../../settings/pictures/selection.ts';

/**
 * What names pictures by their path: the three selections and the player's file. It is read once,
 * so that the many entries that none of them names cost nothing.
 */
export class References {
  private constructor(
    private readonly card: Card,
    private readonly selected: readonly string[],
    private readonly playerFile: Uint8Array | undefined,
  ) {}

  static async on(card: Card): Promise<References> {
    const selected = Object.values(await readSelections(card));
    return new References(card, selected, await readPlayerBytes(card));
  }

  /** Call it before moving. It throws where the player's file could not take the new paths. */
  checkCanFollow(moves: readonly Move[]): void {
    this.followedPlayerFile(moves);
  }

  /** Call it after the moves. Resolves to what changed. */
  async follow(moves: readonly Move[]): Promise<{ selections: Selection[]; player: boolean }> {
    const selections: Selection[] = [];
    for (const { from, to } of moves) {
      if (!this.selected.some((path) => isWithin(path, from))) continue;
      selections.push(...(await followSelections(this.card, from, to)));
    }
    const player = !!this.followedPlayerFile(moves) && (await followMoves(this.card, moves));
    return { selections, player };
  }

  /** `undefined` where the moves leave it as it is. */
  private followedPlayerFile(moves: readonly Move[]): Uint8Array | undefined {
    return this.playerFile && followedFile(this.playerFile, moves);
  }
}
