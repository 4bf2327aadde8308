import { viewOf } from '../../support/bytes.ts';
import { BootRomError } from '../boot-rom-error.ts';
import type { SdCard } from '../sd/sd-card.ts';
import { damaged, foreignSystemIn, hasSignature, looksLikeBootSector, namesFat } from './layout.ts';

/** Where the volume lies on the card. It starts at 0 on a card without a partition table. */
interface Partition {
  start: number;
  sectorCount: number;
}

const TABLE_OFFSET = 446;
const GPT_PROTECTIVE = 0xee;

/** Finds the volume as the firmware does: the first partition that holds FAT, whatever its type. */
export async function findPartition(card: SdCard): Promise<Partition & { bootSector: Uint8Array }> {
  const { sectorCount } = card.identity;
  const firstSector = await card.read(0);
  const wholeCard = { start: 0, sectorCount, bootSector: firstSector };
  if (namesFat(firstSector) && looksLikeBootSector(firstSector)) return wholeCard;

  let foreign = foreignSystemIn(firstSector);
  const entries = !foreign && hasSignature(firstSector) ? entriesOf(firstSector) : [];
  for (const entry of entries.filter(({ start }) => start > 0 && start < sectorCount)) {
    const bootSector = await card.read(entry.start);
    foreign ??= foreignSystemIn(bootSector);
    if (!looksLikeBootSector(bootSector)) continue;
    requireRoom(entry, entries, sectorCount);
    return { ...entry, bootSector };
  }
  if (looksLikeBootSector(firstSector)) return wholeCard;
  const isGpt = entries.some(({ type }) => type === GPT_PROTECTIVE);
  const kind = foreign ?? (isGpt ? 'gpt' : 'unformatted');
  throw new BootRomError(kind, `${entries.length} partitions`);
}

/** The firmware does not check this, but a write there could destroy another partition. */
function requireRoom(partition: Partition, all: Partition[], cardSectors: number): void {
  if (endOf(partition) > cardSectors) {
    throw damaged(`the partition lies at ${partition.start} to ${endOf(partition)}`);
  }
  const overlaps = (other: Partition) =>
    other !== partition && other.start < endOf(partition) && partition.start < endOf(other);
  if (all.some(overlaps)) throw damaged('partitions overlap');
}

function entriesOf(sector: Uint8Array): (Partition & { type: number })[] {
  const view = viewOf(sector);
  return [0, 1, 2, 3]
    .map((index) => TABLE_OFFSET + 16 * index)
    .map((offset) => ({
      type: view.getUint8(offset + 4),
      start: view.getUint32(offset + 8, true),
      sectorCount: view.getUint32(offset + 12, true),
    }))
    .filter(({ type }) => type !== 0);
}

function endOf({ start, sectorCount }: Partition): number {
  return start + sectorCount;
}
