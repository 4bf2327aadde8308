import { sameBytes } from '../../support/bytes.ts';
import { crc32 } from '../../support/crc32.ts';
import { SECTOR_BYTES } from '../sd/sd-protocol.ts';
import type { Overlay } from './overlay.ts';
import {
  clusterOf,
  damaged,
  entryBytes,
  entryOf,
  FS_INFO_SECTOR,
  isFreeEntry,
  type Layout,
} from './layout.ts';
import type { SectorWrite, Volume } from './volume.ts';

/** A write to a sector that the volume uses, with what it replaces. */
export interface Overwrite extends SectorWrite {
  before: Uint8Array;
}

/** A folder's sector that a change relied on and leaves alone. */
export interface Witness {
  sector: number;
  crc: number;
}

/** A change, in the order in which a cut after any write leaves every file whole. */
export interface SectorPlan {
  /** Into free clusters, where it means nothing yet. */
  data: SectorWrite[];
  /** Marks those clusters as used. */
  allocate: Overwrite[];
  /** Makes the change visible: lengthens a folder, then writes its entries. */
  publish: Overwrite[];
  /** Frees the clusters that no entry names any more, last cluster first, and counts them. */
  release: Overwrite[];
  /** The highest cluster that each sector of the FAT frees, in the order of `release`. */
  released: number[];
  witnesses: Witness[];
}

export async function planOf(volume: Volume, overlay: Overlay): Promise<SectorPlan> {
  const { layout } = volume;
  const witnesses = await witnessesOf(volume, overlay);
  const plan: SectorPlan = {
    data: [],
    allocate: [],
    publish: [],
    release: [],
    released: [],
    witnesses,
  };
  const firstFatEnd = layout.fats[1] ?? layout.fatsEnd;
  const written = [...overlay.written].map(([sector, bytes]) => ({ sector, bytes }));

  const fatWrites = written.filter(
    ({ sector }) => sector >= layout.fats[0] && sector < firstFatEnd,
  );
  for (const write of fatWrites.sort((a, b) => a.sector - b.sector)) {
    await planFatSector(volume, write, plan);
  }
  for (const write of written) {
    if (write.sector === FS_INFO_SECTOR && write.sector < layout.fats[0]) {
      plan.release.push(...(await stepsFor(volume, write)));
    } else if (await volume.isUnused(write.sector)) plan.data.push(write);
    else if (write.sector >= layout.fatsEnd) plan.publish.push(...(await stepsFor(volume, write)));
  }
  requireAllocated(layout, overlay, plan.data);
  return plan;
}

/** Where a damaged file claims a free cluster, freeing the old content frees the new with it. */
function requireAllocated(layout: Layout, overlay: Overlay, data: SectorWrite[]): void {
  for (const cluster of new Set(data.map(({ sector }) => clusterOf(layout, sector)))) {
    const { sector, offset } = entryOf(layout, cluster);
    const fat = overlay.written.get(sector);
    if (!fat || isFreeEntry(layout, fat, offset)) throw damaged('a file lies in free clusters');
  }
}

async function witnessesOf(volume: Volume, overlay: Overlay): Promise<Witness[]> {
  const witnesses: Witness[] = [];
  for (const sector of [...overlay.consulted].filter((each) => each >= volume.layout.fatsEnd)) {
    // FatFs would hand that cluster to the next file, and the folder would be lost.
    if (await volume.isUnused(sector)) throw damaged(`a folder's sector ${sector} is marked free`);
    if (overlay.written.has(sector)) continue;
    witnesses.push({ sector, crc: crc32(await volume.read(sector)) });
  }
  return witnesses;
}

async function stepsFor(volume: Volume, write: SectorWrite): Promise<Overwrite[]> {
  const before = await volume.read(write.sector);
  return sameBytes(before, write.bytes) ? [] : [{ ...write, before }];
}

/** One sector of the FAT may hold entries of all three stages, and is then written once for each. */
async function planFatSector(volume: Volume, write: SectorWrite, plan: SectorPlan): Promise<void> {
  const { layout } = volume;
  const { sector, bytes: final } = write;
  const original = await volume.read(sector);
  if (sameBytes(original, final)) return;

  const copies = await volume.readFatCopies(sector);
  const steps = (before: Uint8Array, bytes: Uint8Array): Overwrite[] =>
    (sameBytes(before, bytes) ? [] : copies).map((copy) => ({
      sector: copy.sector,
      before: sameBytes(before, original) ? copy.bytes : before,
      bytes,
    }));

  const wasFree = (offset: number) => isFreeEntry(layout, original, offset);
  const staysUsed = (offset: number) => !isFreeEntry(layout, final, offset);
  const allocated = mix(layout, original, final, wasFree);
  const linked = mix(layout, allocated, final, staysUsed);
  plan.allocate.push(...steps(original, allocated));
  plan.publish.push(...steps(allocated, linked));
  plan.release.unshift(...steps(linked, final));

  const lastFreed = linked.findLastIndex((byte, index) => byte !== final[index]);
  if (lastFreed < 0) return;
  const position = (sector - layout.fats[0]) * SECTOR_BYTES + lastFreed;
  plan.released.unshift(Math.floor(position / entryBytes(layout)));
}

/** `base`, with the entries that `picks` taken from `other`. */
function mix(
  layout: Layout,
  base: Uint8Array,
  other: Uint8Array,
  picks: (offset: number) => boolean,
): Uint8Array {
  const size = entryBytes(layout);
  return base.map((byte, index) => (picks(index - (index % size)) ? other[index]! : byte));
}
