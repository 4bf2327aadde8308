import { DEFAULT_SETTINGS, type EditSettings } from '../convert/settings.ts';
import { DEFAULT_TEXT, type Source } from '../convert/source.ts';
import type { Suggestion } from '../convert/suggestion.ts';
import type { Subscribable } from '../support/store.ts';

export const MAX_NAME_LENGTH = 100;

/** A source and its edit, from which a file for any display can be made at any time. */
export interface LibraryPicture<Kind = Source | Slideshow> {
  readonly id: string;
  /** Empty where it has none. */
  readonly name: string;
  /** In milliseconds since 1970. */
  readonly addedAt: number;
  readonly source: Kind;
  /** A slideshow's are unused: each slide has its own. */
  readonly settings: EditSettings;
  /** What was chosen for it when it was added, which the owner can take back. */
  readonly suggestion?: Suggestion;
  readonly animated: boolean;
  /** A PNG. */
  readonly thumbnail?: Blob;
}

export interface Slideshow {
  /** At least one. */
  readonly slides: readonly Slide[];
  readonly transition: 'cut' | 'fade';
}

/** A slideshow's own copy of a picture. */
export interface Slide extends LibraryPicture<Source> {
  /** Absent until the owner gives it a time. */
  readonly seconds?: number;
}

/** Typed text and slides may be changed, but a picture's file stays the same for life. */
export type PictureChange = Partial<Omit<LibraryPicture, 'id' | 'addedAt'>>;

/** What holds the picture that is being edited: the library, or one of its slideshows. */
export interface PictureStore {
  readonly state: Subscribable<unknown>;
  get(id: string): LibraryPicture | undefined;
  update(id: string, change: PictureChange): void;
}

export function isSlideshow(source: Source | Slideshow): source is Slideshow {
  return 'slides' in source;
}

export function newPicture<Kind>(name: string, source: Kind): LibraryPicture<Kind> {
  const details = { name: tidyName(name), source, settings: DEFAULT_SETTINGS, animated: false };
  return { ...details, id: newId(), addedAt: Date.now() };
}

/** Letters are flat artwork, so they start without dithering. */
export function newText(text: string): LibraryPicture {
  const picture = newPicture(text, { ...DEFAULT_TEXT, text });
  return { ...picture, settings: { ...picture.settings, style: 'graphic' } };
}

export function copyOf(picture: LibraryPicture, name: string): LibraryPicture {
  return { ...picture, id: newId(), addedAt: Date.now(), name: tidyName(name) };
}

/** `crypto.randomUUID` is missing from pages served over plain HTTP. */
export function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0]!.toString(36);
}

/** One line, of a limited length. */
export function tidyName(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return Array.from(line.slice(0, 2 * MAX_NAME_LENGTH))
    .slice(0, MAX_NAME_LENGTH)
    .join('');
}

/** Puts "frame 2" before "frame 10". */
export const compareNames = new Intl.Collator(undefined, { numeric: true }).compare;
