// Reading a whole FAT takes minutes. So free clusters are looked for in a fixed order, which starts
// with a few sectors from all over the FAT. The first one found is the anchor: it says where the
// journal lies.

import type { JobOptions } from '../../support/job.ts';
import { entryOf, type Layout } from './layout.ts';
import type { Volume } from './volume.ts';

/** Most cards have never used the end of their FAT. */
const TAIL_SECTORS = 16;
const SAMPLED_SECTORS = 24;

/** The first FAT's sectors: those that are tried first, and all others. Each list runs backwards. */
export function searchOrder(layout: Layout): { samples: number[]; rest: number[] } {
  const last = entryOf(layout, layout.lastCluster).sector;
  const sectors = Array.from({ length: last + 1 - layout.fats[0] }, (_, index) => last - index);
  const stride = Math.max(1, Math.ceil((sectors.length - TAIL_SECTORS) / SAMPLED_SECTORS));
  const isSample = (index: number) => index < TAIL_SECTORS || (index - TAIL_SECTORS) % stride === 0;
  return {
    samples: sectors.filter((_, index) => isSample(index)),
    rest: sectors.filter((_, index) => !isSample(index)),
  };
}

/** Whether the search comes to one cluster before the other. */
export function comesBefore(layout: Layout, cluster: number, other: number): boolean {
  const { samples } = searchOrder(layout);
  const isSampled = (each: number) => samples.includes(entryOf(layout, each).sector);
  return isSampled(cluster) === isSampled(other) ? cluster > other : isSampled(cluster);
}

export async function* freeClusters(
  volume: Volume,
  { signal, onProgress }: JobOptions = {},
): AsyncGenerator<number, undefined> {
  const { samples, rest } = searchOrder(volume.layout);
  const sectors = [...samples, ...rest];
  for (const [index, sector] of sectors.entries()) {
    signal?.throwIfAborted();
    onProgress?.(index, sectors.length);
    yield* await volume.freeClustersIn(sector);
  }
}

/** Slow on a card that is nearly full, and `undefined` on one that is full. */
export async function findAnchor(volume: Volume, job?: JobOptions): Promise<number | undefined> {
  return (await freeClusters(volume, job).next()).value;
}

/**
 * The anchor, where the samples hold it. RD Studio 1.0 took the very last free cluster instead, so
 * this adds the last one before the used end of the FAT, found by bisection.
 */
export async function likelyAnchors(volume: Volume, signal?: AbortSignal): Promise<number[]> {
  const lastFreeIn = async (sector: number) => {
    signal?.throwIfAborted();
    return (await volume.freeClustersIn(sector))[0];
  };
  let full: number | undefined;
  for (let sector of searchOrder(volume.layout).samples) {
    const anchor = await lastFreeIn(sector);
    if (anchor === undefined) {
      full = sector;
      continue;
    }
    while (full !== undefined && full - sector > 1) {
      const middle: number = Math.floor((sector + full) / 2);
      if ((await lastFreeIn(middle)) === undefined) full = middle;
      else sector = middle;
    }
    return [anchor, (await lastFreeIn(sector))!];
  }
  return [];
}
