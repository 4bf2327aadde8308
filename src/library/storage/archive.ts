import { LIMITS } from '../../convert/limits.ts';
import { utf8 } from '../../support/bytes.ts';
import type { JobOptions } from '../../support/job.ts';
import { readJsonFile } from '../../support/text/json-file.ts';
import { Problem } from '../../support/problem.ts';
import { readZip, writeZip, type ZipEntry, type ZipItem } from '../../support/zip.ts';
import type { Batch } from '../batch.ts';
import { isSlideshow, type LibraryPicture } from '../library-picture.ts';
import {
  fromRecord,
  nameIn,
  toRecord,
  unusableSettingsIn,
  type PictureRecord,
  type UncheckedRecord,
} from './record.ts';

const MANIFEST = 'library.json';
const FORMAT = 'rd-studio-library';
/** Each picture has a version of its own, so an older app still imports those that it knows. */
const ARCHIVE_VERSION = 1;
const ZIP_LIMITS = { entries: 20_000, fileBytes: LIMITS.fileBytes, totalBytes: 4_000_000_000 };
const MAX_MANIFEST_BYTES = 50_000_000;

/** `file` and `thumbnail` are paths from the manifest's folder. */
type ManifestEntry = PictureRecord & { file?: string; thumbnail?: string };

export interface Archive {
  /** Names and typed text may have wrong letters, because the manifest's encoding was a guess. */
  guessedEncoding: boolean;
  /** Settings that are out of range or of the wrong kind, and that are replaced with valid ones. */
  unusableSettings: string[];
  /** Unpacks each picture. One that is damaged is a failure of the batch. */
  pictures(batch: Batch, job: JobOptions): AsyncIterable<LibraryPicture | undefined>;
}

export async function isZip(file: Blob): Promise<boolean> {
  return /^PK(\cC\cD|\cE\cF)/.test(await file.slice(0, 4).text());
}

export function exportArchive(pictures: readonly LibraryPicture[], job: JobOptions = {}) {
  return writeZip(archiveItems(pictures, job));
}

async function* archiveItems(
  pictures: readonly LibraryPicture[],
  { signal, onProgress }: JobOptions,
): AsyncGenerator<ZipItem> {
  const blobs = new Map<string, Blob>();
  const entries = pictures.map((picture, index) => entryOf(picture, `${index + 1}`, blobs));
  checkImportable([...blobs.values()]);
  let done = 0;
  for (const [path, blob] of blobs) {
    signal?.throwIfAborted();
    yield { path, bytes: new Uint8Array(await blob.arrayBuffer()) };
    onProgress?.(++done, blobs.size);
  }
  const manifest = { format: FORMAT, version: ARCHIVE_VERSION, pictures: entries };
  yield { path: MANIFEST, bytes: utf8(JSON.stringify(manifest, undefined, 2)) };
}

/** Adds the picture's blobs to `blobs`, by their paths. */
function entryOf(picture: LibraryPicture, stem: string, blobs: Map<string, Blob>): ManifestEntry {
  const { source, thumbnail } = picture;
  const entry: ManifestEntry = toRecord(picture);
  if (source instanceof Blob) {
    const extension = (source instanceof File && /\.\w{1,8}$/.exec(source.name)?.[0]) || '';
    entry.file = `originals/${stem}${extension}`;
    blobs.set(entry.file, source);
  }
  if (thumbnail) {
    entry.thumbnail = `thumbnails/${stem}.png`;
    blobs.set(entry.thumbnail, thumbnail);
  }
  if (isSlideshow(source)) {
    const slides = source.slides.map((slide, at) => entryOf(slide, `${stem}-${at + 1}`, blobs));
    entry.slideshow = { ...source, slides };
  }
  return entry;
}

/** An export that could not be imported again would only look like a backup. */
function checkImportable(blobs: readonly Blob[]): void {
  const { entries, fileBytes, totalBytes } = ZIP_LIMITS;
  const total = blobs.reduce((sum, { size }) => sum + size, MAX_MANIFEST_BYTES);
  if (
    blobs.length < entries &&
    total <= totalBytes &&
    blobs.every(({ size }) => size <= fileBytes)
  ) {
    return;
  }
  throw new Problem('library/too-large-to-export', { zipBytes: totalBytes, fileBytes });
}

export async function openArchive(zip: Blob): Promise<Archive> {
  const entries = await readZip(zip, ZIP_LIMITS);
  // Unpacking it and zipping it again puts everything in a folder.
  const manifest = entries.find(({ path }) => `/${path}`.endsWith(`/${MANIFEST}`));
  if (!manifest || manifest.size > MAX_MANIFEST_BYTES) throw notAnExport();
  const { records, guessedEncoding } = await readManifest(manifest);

  const folder = manifest.path.slice(0, -MANIFEST.length);
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  const unpack = async (path: unknown, type?: string) => {
    const entry = byPath.get(folder + String(path));
    return entry && new File([await entry.read()], entry.path, { type });
  };
  const findBlobs = async ({ file, thumbnail }: UncheckedRecord) => ({
    file: await unpack(file),
    thumbnail: await unpack(thumbnail, 'image/png').catch(() => undefined),
  });
  return {
    guessedEncoding,
    unusableSettings: [...new Set(records.flatMap(unusableSettingsIn))],
    pictures: (batch, job) => batch.results(records, (each) => fromRecord(each, findBlobs), job),
  };
}

async function readManifest(entry: ZipEntry) {
  const json = readJsonFile(await entry.read());
  if ('faultAtLine' in json) {
    throw new Problem('library/bad-manifest', { file: MANIFEST, line: json.faultAtLine });
  }
  const { format, version, pictures } = Object(json.value) as UncheckedRecord;
  if (format !== FORMAT) throw notAnExport();
  if (Number(version) > ARCHIVE_VERSION) throw new Problem('library/newer-export', {});
  if (!Array.isArray(pictures) || pictures.length > ZIP_LIMITS.entries) throw notAnExport();
  const records = pictures.map((record: object) => ({ ...record, name: nameIn(record) }));
  return { records, guessedEncoding: json.guessedEncoding };
}

function notAnExport(): Problem {
  return new Problem('library/not-an-export', {});
}
