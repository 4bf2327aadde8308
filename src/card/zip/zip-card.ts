import type { JobOptions } from '../../support/job.ts';
import { Problem } from '../../support/problem.ts';
import { Store, type ReadableStore } from '../../support/store.ts';
import { writeZip, type ZipItem } from '../../support/zip.ts';
import { MemoryCard } from '../memory-card.ts';
import { isHidden, walk } from '../operations.ts';

/** Stands in for a card that the browser cannot open. It starts empty, so all it holds is new. */
export class ZipCard extends MemoryCard {
  private readonly changed = new Store(false);

  /** Whether it has changed since the last zip. */
  readonly hasNewChanges: ReadableStore<boolean> = this.changed;

  override write(path: string, bytes: Uint8Array, options?: JobOptions): Promise<void> {
    return this.noting(super.write(path, bytes, options));
  }

  override rename(from: string, to: string): Promise<void> {
    return this.noting(super.rename(from, to));
  }

  override remove(path: string): Promise<void> {
    return this.noting(super.remove(path));
  }

  async pack(): Promise<Blob> {
    const items: ZipItem[] = [];
    for await (const { path, kind } of walk(this, '/', { skip: isHidden })) {
      const bytes = kind === 'file' ? await this.read(path) : undefined;
      items.push({ path: path.slice(1), bytes });
    }
    this.changed.set(false);
    if (items.length === 0) throw new Problem('card/nothing-to-pack', {});
    return writeZip(items);
  }

  private async noting(change: Promise<void>): Promise<void> {
    await change;
    this.changed.set(true);
  }
}
