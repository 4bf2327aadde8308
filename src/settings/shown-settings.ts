import { isCardError } from '../card/card-error.ts';
import type { Card } from '../card/card.ts';
import { Mutex } from '../support/mutex.ts';
import { Problem } from '../support/problem.ts';
import { readCardSettings, sameSettings, type CardSettings } from './card-settings.ts';

interface Listener {
  onRead(): void;
  /** The card holds other settings than before, so it may be another card. */
  onForeignChange(previous: CardSettings, present: CardSettings): void;
}

/** What the owner is shown of a card. No write through here lands on a card that holds anything else. */
export class ShownSettings {
  /** Absent until read, and where the display has no card. */
  value?: CardSettings;
  /** Readings and writes take turns, so that a slow reading never replaces a later one. */
  private readonly mutex = new Mutex();
  /** How often a reading has differed from the one before, other than by a write from here. */
  private foreignChanges = 0;
  /** Kept while the card is out, to compare with the one that comes back. */
  private lastFound?: CardSettings;

  constructor(
    private readonly card: Card,
    private readonly localZone: string,
    private readonly listener: Listener,
  ) {}

  refresh(): Promise<CardSettings> {
    return this.mutex.run(() => this.read());
  }

  /** Where the card has changed, it shows what is there instead, and throws. */
  writeIfUnchanged<Result>(write: () => Promise<Result>): Promise<Result> {
    const { foreignChanges } = this;
    return this.mutex.run(async () => {
      await this.read();
      if (this.foreignChanges !== foreignChanges) throw new Problem('settings/card-changed', {});
      const result = await write().catch(async (error: unknown) => {
        await this.read({ afterOwnWrite: true }).catch(() => undefined);
        throw error;
      });
      await this.read({ afterOwnWrite: true });
      return result;
    });
  }

  private async read({ afterOwnWrite = false } = {}): Promise<CardSettings> {
    try {
      const found = await readCardSettings(this.card, this.localZone);
      const previous = this.lastFound;
      this.value = this.lastFound = found;
      if (previous && !afterOwnWrite && !sameSettings(previous, found)) {
        this.foreignChanges++;
        this.listener.onForeignChange(previous, found);
      }
      return found;
    } catch (error) {
      if (isCardError(error, 'no-card')) this.value = undefined;
      throw error;
    } finally {
      this.listener.onRead();
    }
  }
}
