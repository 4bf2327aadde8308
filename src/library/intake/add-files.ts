import type { DisplayChoice } from '../../convert/conversion.ts';
import { FRAMES_EXTENSION } from '../../convert/decode/frame-sequence.ts';
import { openSource } from '../../convert/open-source.ts';
import { playedInfo } from '../../convert/source.ts';
import type { JobOptions } from '../../support/job.ts';
import { isProblem, Problem } from '../../support/problem.ts';
import { sameData } from '../../support/same-data.ts';
import { isZip, openArchive, type Archive } from '../storage/archive.ts';
import { Batch, type Failure, type NamedWarning } from '../batch.ts';
import { filesInFolder } from './dropped-folder.ts';
import { copyOf, newPicture, type LibraryPicture } from '../library-picture.ts';
import type { Library } from '../library.ts';
import { toRecord } from '../storage/record.ts';
import { completeSuggestion } from '../editing/suggestions.ts';
import { thumbnailOf } from '../output/thumbnail.ts';

export interface Additions {
  added: LibraryPicture[];
  /** The new pictures among those, which got settings chosen for them. */
  chosenFor: LibraryPicture[];
  /** How many pictures of an exported library this one holds already. */
  known: number;
  /** How many files of a folder were no pictures. */
  skipped: number;
  /** For each exported library, what may not have been read as it was meant. */
  archives: (Pick<Archive, 'guessedEncoding' | 'unusableSettings'> & { name: string })[];
  warnings: NamedWarning[];
  failures: Failure[];
}

interface AddOptions extends JobOptions {
  display: DisplayChoice;
  /** For an imported picture that the library holds with another edit. */
  nameCopy: (name: string) => string;
}

/** Adds pictures, folders and exported libraries. What was added before a cancellation stays. */
export function addFiles(
  library: Library,
  items: readonly (File | FileSystemDirectoryEntry)[],
  options: AddOptions,
): Promise<Additions> {
  return new FileAdder(library, options).add(items);
}

class FileAdder {
  private readonly batch = new Batch();
  /** One time for all, so that the library lists them by name. */
  private readonly addedAt = Date.now();
  private readonly additions: Additions = {
    added: [],
    chosenFor: [],
    known: 0,
    skipped: 0,
    archives: [],
    warnings: this.batch.warnings,
    failures: this.batch.failures,
  };

  constructor(
    private readonly library: Library,
    private readonly options: AddOptions,
  ) {}

  async add(items: readonly (File | FileSystemDirectoryEntry)[]): Promise<Additions> {
    const { batch, additions, options } = this;
    const folders = items.filter(
      (item): item is FileSystemDirectoryEntry => !(item instanceof File),
    );
    const inFolders = new Set<File>();
    for await (const files of batch.results(folders, filesInFolder, { signal: options.signal })) {
      for (const file of files ?? []) inFolders.add(file);
    }

    const open = (file: File, job: JobOptions) =>
      this.open(file, job).catch((error: unknown) => {
        const isNoPicture = isProblem(
          error,
          'convert/not-a-picture',
          'convert/empty',
          'library/not-an-export',
        );
        if (!isNoPicture || !inFolders.has(file)) throw error;
        additions.skipped++;
      });
    const files = [...items.filter((item) => item instanceof File), ...inFolders];
    for await (const opened of batch.results(files, open, options)) {
      if (!opened) continue;
      const { picture, name, warnings } = opened;
      this.store(picture);
      if (picture.suggestion?.choices.length) additions.chosenFor.push(picture);
      additions.warnings.push(...warnings.map((warning) => ({ name, warning })));
    }
    if (inFolders.size > 0 && additions.skipped === files.length) {
      throw new Problem('library/no-pictures-in-folder', {});
    }
    return additions;
  }

  private async open(file: File, job: JobOptions) {
    // A file that cannot be read gets its reason from the converter.
    if (!(await isZip(file).catch(() => false))) return this.inspect(file, job);
    await this.importArchive(file, job);
    return undefined;
  }

  /** Chooses its settings and converts one frame, so only a file that opens reaches the library. */
  private async inspect(file: File, { signal }: JobOptions) {
    const { display } = this.options;
    const opened = await openSource(file, { signal });
    const close = () => opened.close();
    signal?.addEventListener('abort', close);
    try {
      const suggestion = await opened.suggest(display, { signal });
      const { settings } = suggestion;
      const firstFrame = await opened.draft(settings, display);
      const picture: LibraryPicture = {
        ...newPicture(stemOf(file.name), file),
        addedAt: this.addedAt,
        settings,
        suggestion: completeSuggestion(suggestion),
        animated: playedInfo(opened.info, settings).frameCount > 1,
        thumbnail: await thumbnailOf(firstFrame, settings),
      };
      return { picture, name: file.name, warnings: firstFrame.warnings };
    } finally {
      signal?.removeEventListener('abort', close);
      close();
    }
  }

  private async importArchive(zip: File, job: JobOptions): Promise<void> {
    const { library, additions, options } = this;
    const archive = await openArchive(zip);
    const { guessedEncoding, unusableSettings } = archive;
    additions.archives.push({ name: zip.name, guessedEncoding, unusableSettings });
    // Until the library has loaded, it cannot tell what it holds already.
    await library.save();
    for await (const picture of archive.pictures(this.batch, job)) {
      if (!picture) continue;
      const present = library.get(picture.id);
      if (!present) this.store(picture);
      else if (!sameEdit(present, picture))
        this.store(copyOf(picture, options.nameCopy(picture.name)));
      else additions.known++;
    }
  }

  private store(picture: LibraryPicture): void {
    this.library.add(picture);
    this.additions.added.push(picture);
  }
}

function stemOf(fileName: string): string {
  if (fileName.endsWith(FRAMES_EXTENSION)) return fileName.slice(0, -FRAMES_EXTENSION.length);
  return fileName.replace(/(?<=.)\.\w{1,5}$/, '');
}

function sameEdit(a: LibraryPicture, b: LibraryPicture): boolean {
  return sameData(toRecord(a), toRecord(b));
}
