import type { CardEntry } from '../card.ts';
import { Listings } from '../listings.ts';
import { nameKey } from '../names.ts';
import { isHidden } from '../operations.ts';
import { isWithin, joinPath, nameOf, parentOf } from '../path.ts';
import { APP_FOLDER, VARIABLES_FOLDER } from '../folders.ts';

/** What was seen at one path. A field that is absent is not known, and so agrees with anything. */
export interface Sighting {
  kind?: CardEntry['kind'] | 'nothing';
  size?: number;
  modified?: number;
  /** Of a sample of the file. */
  crc?: number;
}

export const NOTHING: Sighting = { kind: 'nothing' };
export const UNKNOWN: Sighting = {};

const FIELDS = ['kind', 'size', 'modified', 'crc'] as const;

/** The settings, and the records for undo. Any change in these is taken for another card. */
const IDENTIFYING_FOLDERS = [VARIABLES_FOLDER, APP_FOLDER];

/**
 * All that has been seen of one card, which is the only identity that a card has. It is the same
 * card while its settings are unchanged and nothing else is missing. Another program may edit the
 * other files, and add more unless the card has no settings to be known by.
 */
export class CardMemory {
  private readonly seen = new Listings<Sighting & { name: string }>();

  get hasSettings(): boolean {
    return this.seen.knownIn(VARIABLES_FOLDER).some(({ kind }) => kind === 'file');
  }

  at(path: string): Sighting {
    if (path === '/') return UNKNOWN;
    const folder = parentOf(path);
    const isAllKnown = () => this.seen.of(folder) ?? this.at(folder).kind === 'nothing';
    return this.seen.at(path) ?? (isAllKnown() ? NOTHING : UNKNOWN);
  }

  /** Whether `found` fits this card, or is `exactly` what was seen. If so, it is remembered. */
  accept(path: string, found: Sighting, { exactly = false } = {}): boolean {
    if (path === '/' || changesByItself(path)) return true;
    const known = this.at(path);
    const agrees = FIELDS.every(
      (field) => (known[field] ?? found[field]) === (found[field] ?? known[field]),
    );
    if (!agrees && (exactly || !this.mayChange(path, known, found))) return false;
    this.seen.set(path, { ...(agrees && known), ...found, name: nameOf(path) });
    return true;
  }

  /** As `accept`, for all that a folder holds. It passes over the paths that are `changing`. */
  acceptListing(
    folder: string,
    entries: readonly CardEntry[],
    changing: (path: string) => boolean,
  ): boolean {
    const found = new Map<string, Sighting & { name: string }>();
    for (const { name } of this.seen.knownIn(folder)) {
      found.set(nameKey(name), { ...NOTHING, name });
    }
    for (const entry of entries) found.set(nameKey(entry.name), entry);
    for (const entry of found.values()) {
      const path = joinPath(folder, entry.name);
      if (!this.accept(path, changing(path) ? UNKNOWN : entry)) return false;
    }
    this.seen.keep(folder, this.seen.knownIn(folder));
    return true;
  }

  /** For the app's own change, after which nothing that was known at or below `path` holds. */
  replace(path: string, present: Sighting): void {
    if (changesByItself(path)) return;
    this.seen.forget(path);
    this.seen.set(path, { ...present, name: nameOf(path) });
  }

  /** For a folder that the app has made, with any of its parents that were missing. */
  addFolder(path: string): void {
    const { kind } = this.at(path);
    if (path === '/' || kind === 'folder' || changesByItself(path)) return;
    this.addFolder(parentOf(path));
    this.seen.set(path, { kind: 'folder', name: nameOf(path) });
    if (kind === 'nothing') this.seen.keep(path, []);
  }

  /** For a folder that the app failed to make. It, or a parent that was missing, may be there now. */
  doubtFolder(path: string): void {
    if (this.at(path).kind !== 'nothing') return;
    this.replace(path, UNKNOWN);
    this.doubtFolder(parentOf(path));
  }

  private mayChange(path: string, from: Sighting, to: Sighting): boolean {
    if (IDENTIFYING_FOLDERS.some((folder) => isWithin(path, folder))) return false;
    return from.kind === 'nothing' ? this.hasSettings : from.kind === to.kind;
  }
}

/** Computers, Chromium and the stock web page write these on their own. */
export function changesByItself(path: string): boolean {
  return (
    /^\/temp\.rdc$|\.crswap$/i.test(path) || path.split('/').some((name) => isHidden({ name }))
  );
}
