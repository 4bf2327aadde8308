import type { Card } from '../card/card.ts';
import { isFile } from '../card/operations.ts';
import { hoursAt, momentOf } from '../player/moment.ts';
import { parsePlayerFile, readPlayerBytes } from '../player/player-file.ts';
import { picturesOf, type Programme } from '../player/programme.ts';
import { sameData } from '../support/same-data.ts';

/** No mode has this number, so a moment that shows it has left the screen to the owner. */
const ORDINARY_MODE = -1;

/** As much of RdLink's player as shows over the wire: whether it is choosing the screen. */
export class DemoPlayer {
  /** The programme and the hours during which the owner chose a mode. It holds while they last. */
  private heldDuring?: { programme: Programme; hours?: number };

  constructor(private readonly card: Card) {}

  async hold(now: Date): Promise<void> {
    this.heldDuring = await this.periodAt(now);
  }

  resume(): void {
    this.heldDuring = undefined;
  }

  async isPlaying(now: Date): Promise<boolean> {
    const period = await this.periodAt(now);
    if (!sameData(period, this.heldDuring)) this.resume();
    const present = new Set<string>();
    for (const path of picturesOf(period.programme)) {
      if (await isFile(this.card, path)) present.add(path);
    }
    const { screen } = momentOf(period.programme, {
      mode: ORDINARY_MODE,
      brightness: 0,
      minute: minuteOf(now),
      seconds: 0,
      canPlay: (path) => present.has(path),
      held: { mode: this.heldDuring !== undefined },
    });
    return !sameData(screen, { mode: ORDINARY_MODE });
  }

  private async periodAt(now: Date) {
    // The display's status does not depend on its card working.
    const { programme } = parsePlayerFile(await readPlayerBytes(this.card).catch(() => undefined));
    return { programme, hours: hoursAt(programme.hours, minuteOf(now)) };
  }
}

/** In the computer's zone, like the demo's log. */
function minuteOf(time: Date): number {
  return time.getHours() * 60 + time.getMinutes();
}
