import { msg, str } from '@lit/localize';
import { nameOf } from '../../card/path.ts';
import type { Followed } from '../../settings/pictures/references.ts';
import { sentences } from '../messages/format.ts';
import { aboutEntries, describeCleared } from './wording.ts';

type Entries = Parameters<typeof aboutEntries>[0];

export function describeUploading(entries: Entries): string {
  return aboutEntries(entries, (name, count) => ({
    single: msg(str`Uploading “${name}”`),
    files: msg(str`Uploading ${count} files`),
    items: msg(str`Uploading ${count} items`),
  }));
}

export function describeMoving(entries: Entries): string {
  return aboutEntries(entries, (name, count) => ({
    single: msg(str`Moving “${name}”`),
    items: msg(str`Moving ${count} items`),
  }));
}

export function describeCopying(entries: Entries): string {
  return aboutEntries(entries, (name, count) => ({
    single: msg(str`Copying “${name}”`),
    items: msg(str`Copying ${count} items`),
  }));
}

export function describeDeleting(entries: Entries): string {
  return aboutEntries(entries, (name, count) => ({
    single: msg(str`Deleting “${name}”`),
    items: msg(str`Deleting ${count} items`),
  }));
}

/** `folder` is the destination's name, which for the top of the card is empty. */
export function describeMoved(entries: Entries, folder: string): string {
  return aboutEntries(entries, (name, count) =>
    folder
      ? {
          single: msg(str`Moved “${name}” to “${folder}”.`),
          files: msg(str`Moved ${count} files to “${folder}”.`),
          folders: msg(str`Moved ${count} folders to “${folder}”.`),
          items: msg(str`Moved ${count} items to “${folder}”.`),
        }
      : {
          single: msg(str`Moved “${name}” to the top of the card.`),
          files: msg(str`Moved ${count} files to the top of the card.`),
          folders: msg(str`Moved ${count} folders to the top of the card.`),
          items: msg(str`Moved ${count} items to the top of the card.`),
        },
  );
}

export function describeDeleted(entries: Entries, { selections, player }: Followed): string {
  const unplayed = player && msg('The playlist and hours go on without what was deleted.');
  if (entries.length === 1 && selections.length === 1) {
    const name = nameOf(entries[0]!.path);
    const sentence = {
      image: msg(str`Deleted “${name}”, and cleared the image.`),
      logo: msg(str`Deleted “${name}”, and cleared the logo.`),
      clockFace: msg(str`Deleted “${name}”, and cleared the clock face.`),
    }[selections[0]!];
    return sentences(sentence, unplayed);
  }
  const deleted = aboutEntries(entries, (name, count) => ({
    single: msg(str`Deleted “${name}”.`),
    files: msg(str`Deleted ${count} files.`),
    folders: msg(str`Deleted ${count} folders.`),
    items: msg(str`Deleted ${count} items.`),
  }));
  return sentences(deleted, ...selections.map(describeCleared), unplayed);
}
