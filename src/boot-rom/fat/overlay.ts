import { entryBytes, entryOf } from './layout.ts';
import type { Volume } from './volume.ts';

/** The volume as FatFs sees it during one pass. Its writes stay in memory. */
export class Overlay {
  /** In the order in which each was last written. */
  readonly written = new Map<number, Uint8Array>();
  /** What was taken from the volume. */
  readonly consulted = new Set<number>();
  /** The first sectors that were wanted but not at hand. With any, the pass counts for nothing. */
  missing: number[] = [];

  constructor(private readonly volume: Volume) {}

  read(first: number, count: number): Uint8Array[] | undefined {
    const sectors = Array.from({ length: count }, (_, index) => first + index);
    const found = sectors.map((sector) => this.written.get(sector) ?? this.consult(sector));
    if (found.every((bytes) => bytes !== undefined)) return found;
    if (this.missing.length === 0) this.missing = sectors.filter((_, index) => !found[index]);
    return undefined;
  }

  write(sector: number, bytes: Uint8Array): void {
    this.written.delete(sector);
    this.written.set(sector, bytes);
  }

  /** Keeps FatFs from using a free cluster during `work`. Its FAT sector must be at hand. */
  withholding(cluster: number | undefined, work: () => void): void {
    if (cluster === undefined) {
      work();
      return;
    }
    const { sector, offset } = entryOf(this.volume.layout, cluster);
    const original = this.volume.peek(sector)!;
    const end = offset + entryBytes(this.volume.layout);
    this.write(sector, original.slice().fill(0xff, offset, end));
    work();
    this.written.get(sector)!.set(original.subarray(offset, end), offset);
  }

  private consult(sector: number): Uint8Array | undefined {
    this.consulted.add(sector);
    return this.volume.peek(sector);
  }
}
