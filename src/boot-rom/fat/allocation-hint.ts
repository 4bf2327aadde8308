import { viewOf } from '../../support/bytes.ts';
import { searchOrder } from './anchor.ts';
import { entryOf, FIRST_CLUSTER, FS_INFO_SECTOR } from './layout.ts';
import type { SectorWrite, Volume } from './volume.ts';

const LAST_ALLOCATED_OFFSET = 492;
const FS_INFO_SIGNATURE = 0x41615252;
/** A hint is good enough if a free cluster follows it within this many sectors of the FAT. */
const TOLERATED_SECTORS = 4;

/**
 * FatFs looks for free clusters from FAT32's hint onwards, which on a well-used card can mean
 * reading most of the FAT. Where the hint is that poor, this gives a better one.
 */
export async function betterAllocationHint(volume: Volume): Promise<SectorWrite | undefined> {
  const { layout } = volume;
  if (layout.type !== 'FAT32') return undefined;
  const bytes = (await volume.read(FS_INFO_SECTOR)).slice();
  const info = viewOf(bytes);
  if (info.getUint32(0, true) !== FS_INFO_SIGNATURE) return undefined;

  const hint = info.getUint32(LAST_ALLOCATED_OFFSET, true);
  const from = hint < layout.lastCluster ? hint : FIRST_CLUSTER;
  const first = entryOf(layout, from).sector;
  const last = Math.min(first + TOLERATED_SECTORS, entryOf(layout, layout.lastCluster).sector);
  for (let sector = first; sector <= last; sector++) {
    if ((await volume.freeClustersIn(sector)).some((cluster) => cluster > from)) return undefined;
  }
  for (const sector of searchOrder(layout).samples.toReversed()) {
    const lowest = (await volume.freeClustersIn(sector)).at(-1);
    if (lowest === undefined) continue;
    info.setUint32(LAST_ALLOCATED_OFFSET, Math.max(FIRST_CLUSTER, lowest - 1), true);
    return { sector: FS_INFO_SECTOR, bytes };
  }
  return undefined;
}
