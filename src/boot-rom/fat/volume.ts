import { sameBytes } from '../../support/bytes.ts';
import type { SdCard } from '../sd/sd-card.ts';
import {
  clusterOf,
  clustersIn,
  damaged,
  dataEnd,
  entryBytes,
  entryOf,
  FIRST_CLUSTER,
  FS_INFO_SECTOR,
  isFreeEntry,
  type Layout,
} from './layout.ts';

/** 8 MB, which takes minutes to read. */
const CACHED_SECTORS = 16_384;

export interface SectorWrite {
  sector: number;
  bytes: Uint8Array;
}

/** The sectors of one FAT volume, cached. Every write passes here, and stays inside the volume. */
export class Volume {
  private readonly cache = new Map<number, Uint8Array>();
  private assumed = new Map<number, Uint8Array>();

  constructor(
    private readonly card: Pick<SdCard, 'read' | 'write'>,
    private readonly start: number,
    readonly layout: Layout,
  ) {}

  /** A sector that is at hand without asking the card. Do not change it. */
  peek(sector: number): Uint8Array | undefined {
    return this.assumed.get(sector) ?? this.cache.get(sector);
  }

  async read(sector: number): Promise<Uint8Array> {
    const known = this.peek(sector);
    if (known) return known;
    if (sector >= dataEnd(this.layout)) throw damaged(`sector ${sector} is outside the volume`);
    const bytes = await this.card.read(this.start + sector);
    this.cache.set(sector, bytes);
    return bytes;
  }

  async write({ sector, bytes }: SectorWrite): Promise<void> {
    const { type, fats } = this.layout;
    const isFsInfo = type === 'FAT32' && sector === FS_INFO_SECTOR;
    if (!isFsInfo && !(sector >= fats[0] && sector < dataEnd(this.layout))) {
      throw damaged(`a write to sector ${sector} was stopped`);
    }
    await this.card.write(this.start + sector, bytes);
    this.cache.set(sector, bytes);
  }

  /** Reads as if these writes, and no earlier assumed ones, had been made. */
  assume(writes: readonly SectorWrite[]): void {
    this.assumed = new Map(writes.map(({ sector, bytes }) => [sector, bytes]));
  }

  /** Call it between operations: one that is under way counts on what it has read. */
  limitCache(): void {
    if (this.cache.size > CACHED_SECTORS) this.cache.clear();
  }

  /** A sector of the first FAT as each FAT has it. Refuses a volume where they disagree. */
  async readFatCopies(sector: number): Promise<SectorWrite[]> {
    const { fats } = this.layout;
    // The entries before the first cluster hold flags, which some systems set in one FAT only.
    const skipped = sector === fats[0] ? FIRST_CLUSTER * entryBytes(this.layout) : 0;
    const entries = (await this.read(sector)).subarray(skipped);
    const copies: SectorWrite[] = [];
    for (const copy of fats.map((start) => start + sector - fats[0])) {
      const bytes = await this.read(copy);
      if (!sameBytes(bytes.subarray(skipped), entries)) throw damaged('the two FATs differ');
      copies.push({ sector: copy, bytes });
    }
    return copies;
  }

  /** Whether the sector lies in a cluster that nothing uses. */
  async isUnused(sector: number): Promise<boolean> {
    const { layout } = this;
    if (sector < layout.dataStart || sector >= dataEnd(layout)) return false;
    return this.isFree(clusterOf(layout, sector));
  }

  /** The free clusters among those that a sector of the first FAT covers, highest first. */
  async freeClustersIn(fatSector: number): Promise<number[]> {
    const { layout } = this;
    const bytes = await this.read(fatSector);
    const isFree = (cluster: number) => isFreeEntry(layout, bytes, entryOf(layout, cluster).offset);
    return clustersIn(layout, fatSector).filter(isFree);
  }

  private async isFree(cluster: number): Promise<boolean> {
    const { sector, offset } = entryOf(this.layout, cluster);
    return isFreeEntry(this.layout, await this.read(sector), offset);
  }
}
