// The journal lives in free clusters, so writing it changes nothing that a cut could damage, and
// it leaves no file behind. A pointer in the anchor (see anchor.ts) says where it lies.

import { SECTOR_BYTES } from '../sd/sd-protocol.ts';
import { comesBefore, freeClusters } from './anchor.ts';
import {
  decodeJournal,
  decodePointer,
  encodeJournal,
  encodePointer,
  MAX_JOURNAL_SECTORS,
  type Journal,
} from './journal-format.ts';
import { clusterOf, firstSectorOf } from './layout.ts';
import type { SectorPlan, Overwrite } from './plan.ts';
import type { SectorWrite, Volume } from './volume.ts';

/**
 * The writes that follow a plan's data: the journal, the plan's steps, the journal's erasure.
 * `undefined` where the card has no room for the journal.
 */
export async function journalledWrites(
  volume: Volume,
  plan: SectorPlan,
  anchor: number,
  signal?: AbortSignal,
): Promise<SectorWrite[] | undefined> {
  const { layout } = volume;
  const spare = spareSectors(volume, plan, signal);
  const pointerSector = (await spare.next()).value!;
  const sectors: number[] = [];
  // A step that moves the anchor holds the list of the journal's sectors, so the journal's size
  // depends on that list. Sectors are added until it fits.
  while (sectors.length < MAX_JOURNAL_SECTORS) {
    const pointer = encodePointer(sectors);
    const move = await moveAnchor(volume, plan, anchor, pointer);
    const steps = [...plan.allocate, ...plan.publish, ...move, ...plan.release];
    const journal = { steps, invisibleSteps: plan.allocate.length, witnesses: plan.witnesses };
    const content = encodeJournal(journal, layout.serialNumber);
    if (content.length <= sectors.length) {
      const body = content.map((bytes, index) => ({ sector: sectors[index]!, bytes }));
      return [{ sector: pointerSector, bytes: pointer }, ...body, ...steps, erasure(sectors)];
    }
    while (sectors.length < Math.min(content.length, MAX_JOURNAL_SECTORS)) {
      const { value: sector } = await spare.next();
      if (sector === undefined) return undefined;
      sectors.push(sector);
    }
  }
  return undefined;
}

/** The journal of a change that was cut short, and the write that erases it. */
export async function readJournal(
  volume: Volume,
  anchor: number,
): Promise<{ journal: Journal; erase: SectorWrite } | undefined> {
  const { layout } = volume;
  const sectors = decodePointer(await volume.read(firstSectorOf(layout, anchor)));
  if (sectors.length === 0) return undefined;
  const content: Uint8Array[] = [];
  for (const sector of sectors) {
    if (!(await volume.isUnused(sector))) return undefined;
    content.push(await volume.read(sector));
  }
  const journal = decodeJournal(content, layout.serialNumber);
  return journal && { journal, erase: erasure(sectors) };
}

/** Sectors that are free both before and after the change. The first is the anchor's. */
async function* spareSectors(
  volume: Volume,
  plan: SectorPlan,
  signal?: AbortSignal,
): AsyncGenerator<number, undefined> {
  const { layout } = volume;
  const taken = new Set(plan.data.map(({ sector }) => clusterOf(layout, sector)));
  for await (const cluster of freeClusters(volume, { signal })) {
    if (taken.has(cluster)) continue;
    const first = firstSectorOf(layout, cluster);
    for (let index = 0; index < layout.sectorsPerCluster; index++) yield first + index;
  }
}

/** A freed cluster that the search would find first becomes the anchor, so it needs a pointer. */
async function moveAnchor(
  volume: Volume,
  { released }: SectorPlan,
  anchor: number,
  pointer: Uint8Array,
): Promise<Overwrite[]> {
  const steps: Overwrite[] = [];
  for (const cluster of released) {
    if (!comesBefore(volume.layout, cluster, anchor)) continue;
    anchor = cluster;
    const sector = firstSectorOf(volume.layout, cluster);
    steps.push({ sector, before: await volume.read(sector), bytes: pointer });
  }
  return steps;
}

function erasure(journalSectors: number[]): SectorWrite {
  return { sector: journalSectors[0]!, bytes: new Uint8Array(SECTOR_BYTES) };
}
