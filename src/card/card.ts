import type { Bytes } from '../support/bytes.ts';
import type { JobOptions } from '../support/job.ts';

/** No hand swaps a card within this time. */
export const MIN_SWAP_MS = 1000;

export interface CardEntry {
  name: string;
  kind: 'file' | 'folder';
  /** 0 for a folder. */
  size: number;
  /** When a file was last written, where the way to the card tells. It is only fit for comparing. */
  modified?: number;
}

export interface CardSpace {
  total: number;
  /** Absent where counting it would take long. */
  free?: number;
}

export interface ReadOptions extends JobOptions {
  offset?: number;
  /** The result is shorter where the file ends first. */
  length?: number;
}

export interface ListOptions extends JobOptions {
  /** Called for each entry that is known to be there, but whose name cannot be read. */
  onUnlisted?: (folder: string) => void;
}

export interface RemoveOptions {
  /** Takes files that are out of sight along with their folder. Only for the owner's own Delete. */
  withHiddenFiles?: boolean;
  /** Where the file lives on, if this is the second half of a move by copying. */
  movedTo?: string;
}

/** One thing that was done to a card. */
export type CardChange =
  | { did: 'write' | 'make-folder'; path: string; to?: undefined }
  | { did: 'move'; path: string; to: string }
  | { did: 'remove'; path: string; to?: string };

/**
 * A display's SD card, however it is reached.
 *
 * Paths are absolute, use `/`, and ignore letter case as FAT does. Calls may overlap. A failure
 * of the card is a `CardError`; a failure of the way to it is some other `Problem`.
 */
export interface Card {
  /** Whether reading megabytes takes long enough to ask first. */
  readonly slow: boolean;
  /** Whether names with a `browserFault` are left out of listings, with no sign that they exist. */
  readonly mayHideFiles?: boolean;
  /** Everything in the folder that is in sight, dot files too, in no particular order. */
  list(folder: string, options?: ListOptions): Promise<CardEntry[]>;
  /** `undefined` where nothing has that path. The name's letter case may be the caller's. */
  stat(path: string): Promise<CardEntry | undefined>;
  read(path: string, options?: ReadOptions): Promise<Bytes>;
  /** Creates or replaces a file, whole or not at all. Its folder must exist. */
  write(path: string, bytes: Uint8Array, options?: JobOptions): Promise<void>;
  /** Moves a file or folder, whole or not at all. Never overwrites, but may change only the case. */
  rename(from: string, to: string, options?: JobOptions): Promise<void>;
  /** Removes a file or an empty folder. One that only looks empty is `not-empty`. */
  remove(path: string, options?: RemoveOptions): Promise<void>;
  /** Makes a folder and its missing parents. One that exists is left as it is. */
  makeFolder(path: string): Promise<void>;
  /** `undefined` where the size of the card is not known. */
  space(): Promise<CardSpace | undefined>;
}
