import type { DisplayChoice } from '../convert/conversion.ts';
import { openSource } from '../convert/open-source.ts';
import type { Warning } from '../convert/warning.ts';
import type { JobOptions } from '../support/job.ts';
import { isZip, readArchive } from './archive.ts';
import { Batch, type Failure } from './batch.ts';
import { copyOf, newPicture, type LibraryPicture } from './library-picture.ts';
import type { Library } from './library.ts';
import { toRecord } from './record.ts';
import { thumbnailOf } from './thumbnail.ts';

export interface Additions {
  added: LibraryPicture[];
  /** How many pictures of an exported library this one holds already. */
  known: number;
  /** Pictures that were added, but not whole. */
  warnings: { name: string; message: Warning }[];
  failures: Failure[];
}

/** Adds pictures and exported libraries. What was added before a cancellation stays. */
export async function addFiles(
  library: Library,
  files: readonly File[],
  display: DisplayChoice,
  job: JobOptions = {},
): Promise<Additions> {
  const batch = new Batch(job);
  const additions: Additions = { added: [], known: 0, warnings: [], failures: batch.failures };
  const add = (picture: LibraryPicture) => {
    library.add(picture);
    additions.added.push(picture);
  };

  async function addPicture(file: File, { signal }: JobOptions) {
    const { picture, warnings } = await inspect(file, display, signal);
    add(picture);
    additions.warnings.push(...warnings.map((message) => ({ name: file.name, message })));
  }

  async function addArchive(zip: File, job: JobOptions) {
    const contents = new Batch(job);
    await library.save();
    await readArchive(zip, contents, (picture) => {
      const present = library.get(picture.id);
      if (!present) add(picture);
      else if (!sameEdit(present, picture)) add(copyOf(picture));
      else additions.known++;
    });
    batch.failures.push(...contents.failures);
  }

  await batch.each(files, async (file, job) =>
    (await isZip(file)) ? addArchive(file, job) : addPicture(file, job),
  );
  return additions;
}

/** Converts one frame, so that only a file that really opens reaches the library. */
async function inspect(file: File, display: DisplayChoice, signal?: AbortSignal) {
  const picture = newPicture(file.name.replace(/(?<=.)\.\w{1,5}$/, ''), file);
  const opened = await openSource(file, { signal });
  const close = () => opened.close();
  signal?.addEventListener('abort', close);
  try {
    const draft = await opened.draft(picture.settings, display);
    const details = { animated: opened.info.frameCount > 1, thumbnail: await thumbnailOf(draft) };
    return { picture: { ...picture, ...details }, warnings: draft.warnings };
  } finally {
    signal?.removeEventListener('abort', close);
    close();
  }
}

function sameEdit(a: LibraryPicture, b: LibraryPicture): boolean {
  return JSON.stringify(toRecord(a)) === JSON.stringify(toRecord(b));
}
