import { joinPath } from '../card/path.ts';
import type { Connection } from '../connection/connection.ts';
import type { Selection } from '../displays/modes.ts';
import { PICTURES_FOLDER } from '../settings/pictures/selection.ts';
import { showPicture, type ShownPicture } from '../settings/pictures/show-picture.ts';
import type { JobOptions } from '../support/job.ts';
import type { Phrase } from '../support/phrase.ts';
import { fromProblemData } from '../support/problem.ts';
import type { TransferQueue } from '../transfers/transfer-queue.ts';
import type { Incoming } from './incoming/plan-writes.ts';
import {
  putFiles,
  type ClashQuestion,
  type PutFile,
  type PutResult,
} from './incoming/put-files.ts';

interface Send {
  connection: Connection;
  transfers: TransferQueue;
  label: Phrase;
  onClash: ClashQuestion;
}

export interface SentPicture {
  file: PutFile;
  /** Absent where it was sent as a file only. */
  shown?: ShownPicture;
}

/** Converts and sends one picture. With a `selection`, it also selects it and switches the mode. */
export function sendPicture(
  fileName: string,
  convert: (job: JobOptions) => Promise<Uint8Array>,
  selection: Selection | undefined,
  send: Send,
): Promise<SentPicture> {
  const { connection, transfers, label, onClash } = send;
  return transfers.run(connection, label, async (job) => {
    let bytes: Uint8Array | undefined;
    const picture = incoming(fileName, async (job) => (bytes = await convert(job)));
    const { files, leftOut } = await putFiles(connection.card, [picture], onClash, job);
    const [file] = files;
    if (!file) throw fromProblemData(leftOut[0]!.reason);
    const shown = selection && (await showPicture(connection, selection, file.path, bytes));
    return { file, shown };
  });
}

/**
 * Sends several pictures. `convertAll` is told the order in which they are needed, so that it can
 * work ahead. It yields a file for each in turn, or `undefined` for one that failed.
 */
export function sendPictures<Picture>(
  pictures: readonly { fileName: string; picture: Picture }[],
  convertAll: (inOrder: Picture[], job: JobOptions) => AsyncGenerator<Uint8Array | undefined, void>,
  send: Send,
): Promise<PutResult> {
  const { connection, transfers, label, onClash } = send;
  return transfers.run(connection, label, async (job) => {
    let converted: ReturnType<typeof convertAll> | undefined;
    const next = async () => (await converted!.next()).value ?? undefined;
    const sources = new Map(
      pictures.map(({ fileName, picture }) => [incoming(fileName, next), picture]),
    );
    const onOrder = (order: readonly Incoming[]) => {
      converted = convertAll(
        order.map((each) => sources.get(each)!),
        { signal: job.signal },
      );
    };
    try {
      return await putFiles(connection.card, [...sources.keys()], onClash, { ...job, onOrder });
    } finally {
      await converted?.return();
    }
  });
}

function incoming(fileName: string, read: Incoming['read']): Incoming {
  return { path: joinPath(PICTURES_FOLDER, fileName), kind: 'file', read };
}
