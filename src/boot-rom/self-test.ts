import { foldCase } from '../card/path.ts';
import { sameBytes } from '../support/bytes.ts';
import type { Check } from './check.ts';
import { likelyAnchors } from './fat/anchor.ts';
import { Drive } from './fat/drive.ts';
import { FatCard } from './fat/fat-card.ts';
import { damaged, dataEnd, layoutOf, type Layout } from './fat/layout.ts';
import { findPartition } from './fat/partition.ts';
import { findUnfinishedChange } from './fat/unfinished-change.ts';
import { Volume } from './fat/volume.ts';
import type { SdCard } from './sd/sd-card.ts';
import { failure, SECTOR_BYTES } from './sd/sd-protocol.ts';

const EXPECTED_FOLDERS = ['html', 'images', 'variables'];

/** Checks the card by reading only, and throws at the first thing that is not as it must be. */
export async function selfTest(
  card: SdCard,
  passed: (check: Check) => void,
  signal: AbortSignal,
): Promise<Drive> {
  passed({ code: 'card', ...card.identity });

  const { start, sectorCount: room, bootSector } = await findPartition(card);
  passed({ code: 'partition', start });

  const layout = layoutOf(bootSector, room);
  const clusterBytes = layout.sectorsPerCluster * SECTOR_BYTES;
  passed({ code: 'boot-sector', type: layout.type, clusterBytes });

  const volume = new Volume(card, start, layout);
  await compareReads(card, start, volume);
  passed({ code: 'two-reads' });

  const unfinished = await findUnfinishedChange(volume, await likelyAnchors(volume, signal));
  const drive = await Drive.open(volume, unfinished?.writes ?? []);
  await checkFats(volume);
  if (unfinished) passed({ code: 'interrupted-change', remedy: unfinished.remedy });
  passed(await checkFolders(new FatCard(drive), signal));
  return drive;
}

async function compareReads(card: SdCard, start: number, volume: Volume): Promise<void> {
  for (const sector of landmarks(volume.layout)) {
    if (!sameBytes(await volume.read(sector), await card.read(start + sector))) {
      throw failure(`two reads of sector ${start + sector} differ`);
    }
  }
}

function landmarks(layout: Layout): number[] {
  return [0, layout.fats[0], layout.fatsEnd, dataEnd(layout) - 1];
}

/** A FAT that starts as FATs do, where the boot sector says, also proves the addressing right. */
async function checkFats(volume: Volume): Promise<void> {
  const fat = await volume.read(volume.layout.fats[0]);
  if (fat[0]! < 0xf0 || fat[1] !== 0xff) throw damaged('the FAT does not start with a media byte');
  await volume.readFatCopies(volume.layout.fats[0]);
}

async function checkFolders(card: FatCard, signal: AbortSignal): Promise<Check> {
  const entries = await card.list('/', { signal });
  const present = entries.filter(({ kind }) => kind === 'folder').map(({ name }) => foldCase(name));
  const missing = EXPECTED_FOLDERS.filter((name) => !present.includes(foldCase(name)));
  return missing.length === 0
    ? { code: 'folders', found: EXPECTED_FOLDERS }
    : { code: 'folders-missing', missing };
}
