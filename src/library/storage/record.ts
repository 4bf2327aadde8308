import { completeSettings, type EditSettings } from '../../convert/settings.ts';
import { completeText, type Source, type TypedText } from '../../convert/source.ts';
import { Problem } from '../../support/problem.ts';
import {
  isSlideshow,
  newId,
  tidyName,
  type LibraryPicture,
  type Slide,
  type Slideshow,
} from '../library-picture.ts';
import { checkSlideCount, completeSeconds } from '../slideshow/slideshow.ts';
import { completeSuggestion } from '../editing/suggestions.ts';
import { NEWEST_VERSION, settingsOfVersion, storedSuggestion, versioned } from './versions.ts';

/** A picture without its file and thumbnail, as plain data. The browser and the zip both hold it. */
export interface PictureRecord {
  version: number;
  id: string;
  name: string;
  addedAt: number;
  settings: Partial<EditSettings>;
  suggestion?: ReturnType<typeof storedSuggestion>;
  animated: boolean;
  /** Either of these stands in place of a file. */
  text?: TypedText;
  slideshow?: { transition: Slideshow['transition']; slides: PictureRecord[] };
  /** Of a slide. */
  seconds?: number;
}

/** What a record from outside may hold. */
export type UncheckedRecord = Partial<Record<string, unknown>>;

/** Finds the blobs that are kept apart from a picture's record, or from one of its slides'. */
type BlobFinder = (record: UncheckedRecord) => Promise<{ file?: Blob; thumbnail?: Blob }>;

export function toRecord(picture: LibraryPicture | Slide): PictureRecord {
  const { id, name, addedAt, settings, suggestion, animated, source } = picture;
  const stored = versioned(settings, isSlideshow(source) ? undefined : source);
  const record: PictureRecord = { ...stored, id, name, addedAt, animated };
  if (suggestion) record.suggestion = storedSuggestion(suggestion);
  if ('seconds' in picture) record.seconds = picture.seconds;
  if (isSlideshow(source)) {
    const slides = source.slides.map(toRecord);
    record.slideshow = { ...source, slides };
    record.version = Math.max(record.version, ...slides.map(({ version }) => version));
  } else if (!(source instanceof Blob)) record.text = source;
  return record;
}

/** Trusts nothing in `stored`: gaps are filled, and what cannot be used is refused. */
export async function fromRecord(stored: unknown, findBlobs: BlobFinder): Promise<LibraryPicture> {
  const record = Object(stored) as UncheckedRecord;
  if (!record.slideshow) return simplePicture(record, findBlobs);
  return { ...detailsIn(record), source: await slideshowIn(record, findBlobs) };
}

/** The settings of a record from outside that `fromRecord` cannot take as they stand. */
export function unusableSettingsIn(stored: unknown): string[] {
  const { settings, text, slideshow } = Object(stored) as UncheckedRecord;
  const { slides } = Object(slideshow) as UncheckedRecord;
  const changedKeys = (given: unknown, taken: object) =>
    Object.entries(taken)
      .filter(
        ([key, value]) => ![value, undefined].includes((Object(given) as UncheckedRecord)[key]),
      )
      .map(([key]) => key);
  return [
    ...changedKeys(settings, completeSettings(settings)),
    ...changedKeys(text, completeText(text)),
    ...(Array.isArray(slides) ? slides.flatMap(unusableSettingsIn) : []),
  ];
}

export function nameIn(stored: unknown): string {
  const { name } = Object(stored) as UncheckedRecord;
  return tidyName(typeof name === 'string' ? name : '');
}

function detailsIn(record: UncheckedRecord): Omit<LibraryPicture, 'source'> {
  const name = nameIn(record);
  if (Number(record.version) > NEWEST_VERSION) throw new Problem('library/newer-picture', { name });
  if (typeof record.id !== 'string') throw lostOriginal(record);
  return {
    id: record.id,
    name,
    addedAt: Number(record.addedAt) || 0,
    settings: settingsOfVersion(Number(record.version), record.settings),
    suggestion: completeSuggestion(record.suggestion),
    animated: record.animated === true,
  };
}

async function simplePicture(
  record: UncheckedRecord,
  findBlobs: BlobFinder,
): Promise<LibraryPicture<Source>> {
  const details = detailsIn(record);
  const { file, thumbnail } = await findBlobs(record);
  const source = record.text ? completeText(record.text) : file;
  if (!source) throw lostOriginal(record);
  return { ...details, source, thumbnail };
}

async function slideshowIn(record: UncheckedRecord, findBlobs: BlobFinder): Promise<Slideshow> {
  const { transition, slides: listed } = record.slideshow as UncheckedRecord;
  if (!Array.isArray(listed) || listed.length === 0) throw lostOriginal(record);
  checkSlideCount(listed.length);
  const slides: Slide[] = [];
  for (const each of listed) {
    const stored = Object(each) as UncheckedRecord;
    const slide = await simplePicture(stored, findBlobs);
    const id = slides.some((other) => other.id === slide.id) ? newId() : slide.id;
    slides.push({ ...slide, id, seconds: completeSeconds(stored.seconds) });
  }
  return { transition: transition === 'cut' ? 'cut' : 'fade', slides };
}

function lostOriginal(record: UncheckedRecord): Problem {
  return new Problem('library/lost-original', { name: nameIn(record) });
}
