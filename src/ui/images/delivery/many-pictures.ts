import { msg, str } from '@lit/localize';
import { safeFileName, TakenNames } from '../../../card/names.ts';
import type { Connection } from '../../../connection/connection.ts';
import type { DisplayChoice } from '../../../convert/conversion.ts';
import { displayFor } from '../../../displays/registry.ts';
import { sendPictures } from '../../../files/send-pictures.ts';
import type { Batch } from '../../../library/batch.ts';
import { exportFile } from '../../../library/output/export-file.ts';
import type { LibraryPicture } from '../../../library/library-picture.ts';
import type { Bytes } from '../../../support/bytes.ts';
import type { JobOptions } from '../../../support/job.ts';
import { fromProblemData } from '../../../support/problem.ts';
import { writeZip } from '../../../support/zip.ts';
import type { TransferQueue } from '../../../transfers/transfer-queue.ts';
import { clashQuestion } from '../../files/dialogs/clash-question.ts';
import { plural } from '../../messages/format.ts';
import type { Report } from '../../shared/activity.ts';
import { download } from '../../shared/download.ts';
import { describeSentPictures } from './send-reports.ts';

const ZIP_NAME = 'pictures.zip';

/** Several pictures, converted for one display. Those that fail are noted in `batch`. */
export interface PictureBatch {
  pictures: readonly LibraryPicture[];
  display: DisplayChoice;
  batch: Batch;
}

export function describeSending(pictures: number): string {
  return plural(pictures, (count) => ({
    one: msg(str`Sending ${count} picture…`),
    other: msg(str`Sending ${count} pictures…`),
  }));
}

/** One job from the press on, so that nothing of it can reach another card. */
export async function sendAll(
  { pictures, display, batch }: PictureBatch,
  connection: Connection,
  transfers: TransferQueue,
): Promise<Report | undefined> {
  const named = withFileNames(pictures, display);
  const onClash = clashQuestion({ oneByOne: true });
  const result = await sendPictures(
    named,
    (inOrder, job) => filesOf({ pictures: inOrder, display, batch }, job),
    { connection, transfers, label: () => describeSending(pictures.length), onClash },
  );
  const unconverted = batch.failures.length;
  for (const { path, reason } of result.leftOut) {
    batch.failures.push({ name: path, error: fromProblemData(reason) });
  }
  if (batch.failures.length === pictures.length) return undefined;
  return () => describeSentPictures(result, unconverted, connection);
}

/** One file comes as it is, and several in a zip. */
export async function downloadAll(all: PictureBatch, job: JobOptions): Promise<Report | undefined> {
  const named = withFileNames(all.pictures, all.display);
  const names: string[] = [];
  let last: Bytes | undefined;
  async function* items() {
    let index = 0;
    for await (const bytes of filesOf(all, job)) {
      const { fileName } = named[index++]!;
      if (!bytes) continue;
      last = bytes;
      names.push(fileName);
      yield { path: fileName, bytes };
    }
  }
  const zip = await writeZip(items());
  if (!last) return undefined;
  const name = names.length === 1 ? names[0]! : ZIP_NAME;
  download(name, names.length === 1 ? last : zip);
  return () =>
    plural(names.length, (count) => ({
      one: msg(str`Downloaded ${count} picture as ${name}.`),
      other: msg(str`Downloaded ${count} pictures as ${name}.`),
    }));
}

function filesOf({ pictures, display, batch }: PictureBatch, job: JobOptions) {
  const convert = ({ name, source, settings }: LibraryPicture, job: JobOptions) =>
    exportFile(
      { source, settings, display },
      { ...job, onWarning: (warning) => batch.warnings.push({ name, warning }) },
    );
  return batch.results(pictures, convert, job);
}

/** No two get the same name. */
function withFileNames(pictures: readonly LibraryPicture[], display: DisplayChoice) {
  const [{ extension }] = displayFor(display.id).exports;
  const taken = new TakenNames();
  return pictures.map((picture) => {
    const fileName = taken.unused(safeFileName(picture.name, extension));
    taken.add(fileName);
    return { fileName, picture };
  });
}
