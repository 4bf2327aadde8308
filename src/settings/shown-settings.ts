import { isCardError } from '../card/card-error.ts';
import type { Card } from '../card/card.ts';
import { Mutex } from '../support/mutex.ts';
import { readCardSettings, type CardSettings } from './card-settings.ts';

/** A card's settings as they were last read, which is again after each write. */
export class ShownSettings {
  /** Absent until read, and where the display has no card. */
  value?: CardSettings;
  /** Readings and writes take turns, so that a slow reading never replaces a later one. */
  private readonly mutex = new Mutex();

  constructor(
    private readonly card: Card,
    private readonly localZone: string,
    private readonly onRead: () => void,
  ) {}

  refresh(): Promise<CardSettings> {
    return this.mutex.run(() => this.read());
  }

  write<Result>(write: () => Promise<Result>): Promise<Result> {
    return this.mutex.run(async () => {
      const result = await write().catch(async (error: unknown) => {
        await this.read().catch(() => undefined);
        throw error;
      });
      await this.read();
      return result;
    });
  }

  private async read(): Promise<CardSettings> {
    try {
      return (this.value = await readCardSettings(this.card, this.localZone));
    } catch (error) {
      if (isCardError(error, 'no-card')) this.value = undefined;
      throw error;
    } finally {
      this.onRead();
    }
  }
}
