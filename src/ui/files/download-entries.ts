import { msg, str } from '@lit/localize';
import type { PathEntry } from '../../card/operations.ts';
import { nameOf, parentOf } from '../../card/path.ts';
import type { FileManager } from '../../files/file-manager.ts';
import { checkLimits } from '../../files/limits.ts';
import { Packer } from '../../files/pack.ts';
import { Problem } from '../../support/problem.ts';
import { download } from '../shared/download.ts';
import { aboutEntries, hiddenFilesCaveat } from './wording.ts';

/** One file comes as it is, and anything more as a zip. Resolves to what to tell the owner. */
export async function downloadEntries(manager: FileManager, entries: readonly PathEntry[]) {
  const first = entries[0]!;
  const folder = parentOf(first.path);
  const label = () =>
    aboutEntries(entries, (name, count) => ({
      single: msg(str`Downloading “${name}”`),
      items: msg(str`Downloading ${count} items`),
    }));
  await manager.read(label, async (card, job) => {
    if (entries.length === 1 && first.kind === 'file') {
      checkLimits(entries);
      download(first.name, await card.read(first.path, job));
      return;
    }
    const packer = new Packer(card, job);
    const { zip, fileCount } = await packer.zip(folder, await packer.withContents(entries));
    download(`${entries.length === 1 ? first.name : nameOf(folder) || 'card'}.zip`, zip);
    const { leftOut } = packer;
    if (leftOut.length === 0) return;
    throw new Problem('files/left-out', { way: 'download', done: fileCount, leftOut, renamed: [] });
  });

  const hasFolder = entries.some(({ kind }) => kind === 'folder');
  return () => {
    const done = aboutEntries(entries, (name, count) => ({
      single: msg(str`Downloaded “${name}”.`),
      files: msg(str`Downloaded ${count} files.`),
      folders: msg(str`Downloaded ${count} folders.`),
      items: msg(str`Downloaded ${count} items.`),
    }));
    return `${done} ${hasFolder ? hiddenFilesCaveat(manager.card) : ''}`;
  };
}
