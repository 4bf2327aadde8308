import type { Card } from '../../card/card.ts';
import { samePath } from '../../card/path.ts';
import { isCardError } from '../../card/card-error.ts';
import { DISPLAY_NAME_PATH, readDisplayName } from '../../settings/display-name.ts';
import { readSavedText } from '../../support/text/saved-text.ts';
import type { Selections } from '../../settings/pictures/selection.ts';
import type { Bytes } from '../../support/bytes.ts';
import { crc32 } from '../../support/crc32.ts';
import type { JobOptions } from '../../support/job.ts';
import { toProblemData, type ProblemData } from '../../support/problem.ts';
import type { ZipEntry } from '../../support/zip.ts';
import type { NamePlanner } from '../incoming/name-planner.ts';
import { findCopy, holds } from '../incoming/compare.ts';
import {
  oldPathOf,
  planWrites,
  type PlannedFile,
  type PlanOptions,
} from '../incoming/plan-writes.ts';
import type { Remark } from '../problems.ts';
import { crashFault, crashFaultInFile, selectionSavedAt } from '../selection-guard.ts';

export interface RestoredFile {
  path: string;
  size: number;
  crc: number;
  replaces: boolean;
  read: () => Promise<Bytes>;
}

export interface Differences {
  folders: string[];
  files: RestoredFile[];
  renamed: Remark[];
  leftOut: Remark[];
  unchanged: number;
}

/** Collects what a restore must write to a card, and what it must not. */
export class Comparison {
  readonly differences: Differences = {
    folders: [],
    files: [],
    renamed: [],
    leftOut: [],
    unchanged: 0,
  };
  /** Files that the card holds, or will, under another path than the backup's. */
  readonly moves: { from: string; to: string }[] = [];

  constructor(
    private readonly card: Card,
    private readonly selected: Selections,
    private readonly options: PlanOptions,
    private readonly step: (size: number) => JobOptions,
  ) {}

  /** Add a picture before a selection that names it. */
  async add(entries: readonly ZipEntry[]): Promise<void> {
    const { differences } = this;
    const { planner, folders, files, leftOut } = await planWrites(this.card, entries, this.options);
    differences.folders.push(...folders.filter((each) => !differences.folders.includes(each)));
    differences.leftOut.push(...leftOut);
    for (const file of files) {
      const job = this.step(file.source.size);
      await this.compare(file, planner, job);
      job.onProgress?.(1, 1);
    }
  }

  private async compare(file: PlannedFile<ZipEntry>, planner: NamePlanner, job: JobOptions) {
    const { card, differences } = this;
    const { source, old, needsNumber, renamed } = file;
    const bytes = await source.read();
    let path = oldPathOf(file);
    const copy = needsNumber ? await findCopy(card, planner, path, bytes, job) : undefined;
    const isOnCard = copy !== undefined || (old && (await holds(card, path, old, bytes, job)));
    if (needsNumber) path = copy ?? (await planner.reserve(path, 'file'));

    const reason = isOnCard ? undefined : await this.objectionTo(path, bytes, !!old);
    if (reason) {
      differences.leftOut.push({ path, reason });
      return;
    }
    // A Mac spells "ü" as two characters, and the backup's settings may do so too.
    for (const from of new Set([source.path, source.path.normalize('NFD')])) {
      if (!samePath(from, path)) this.moves.push({ from, to: path });
    }
    if (isOnCard) {
      differences.unchanged++;
      return;
    }
    if (renamed) differences.renamed.push({ path, from: source.path, reason: renamed });
    const read = () => source.read();
    differences.files.push({ path, size: bytes.length, crc: crc32(bytes), replaces: !!old, read });
  }

  private async objectionTo(
    path: string,
    bytes: Bytes,
    replaces: boolean,
  ): Promise<ProblemData | undefined> {
    try {
      // Undo needs the old file, so one that cannot be read is not replaced.
      if (replaces) await this.card.read(path, { length: 1 });
    } catch (error) {
      if (isCardError(error, 'unreachable', 'io')) return toProblemData(error);
      throw error;
    }
    if (samePath(path, DISPLAY_NAME_PATH)) {
      const name = await readDisplayName(this.card);
      return name ? { code: 'files/keeps-name', facts: { name } } : undefined;
    }
    if (selectionSavedAt(path)) {
      const picture = readSavedText(bytes).text;
      const restored = this.differences.files.find((file) => samePath(file.path, picture));
      return restored
        ? crashFaultInFile(picture, await restored.read())
        : crashFault(this.card, picture);
    }
    const isSelected = Object.values(this.selected).some((each) => samePath(each, path));
    return isSelected ? crashFaultInFile(path, bytes) : undefined;
  }
}
